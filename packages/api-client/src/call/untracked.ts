/** Set by store-kit while a fetcher runs. */
const untrackedKey: unique symbol = Symbol.for('seawall.untracked')

type Untracked = <T>(task: () => T) => T

/** Runs interceptors' code, so that the refs which it reads are not taken for a fetcher's inputs. */
export function untracked<Input, Result>(run: (input: Input) => Result, input: Input): Result {
  const shield = (globalThis as { [untrackedKey]?: Untracked })[untrackedKey]
  return shield ? shield(() => run(input)) : run(input)
}
