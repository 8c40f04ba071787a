export type Contender = () => unknown

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!
}

/**
 * The median milliseconds of one run of each contender. They take turns, starting from another one
 * in each round, so that drift and garbage fall on all alike. The first two rounds only warm up.
 */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds = 15,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }))
  for (let round = 0; round < rounds + 2; round++) {
    for (const index of entries.keys()) {
      const { run, times } = entries[(index + round) % entries.length]!
      const started = performance.now()
      await run()
      if (round >= 2) times.push(performance.now() - started)
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<
    Name,
    number
  >
}

/** A contender that makes `count` calls, `width` at a time. */
export function repeated(count: number, call: (index: number) => unknown, width = 1): Contender {
  return () => {
    let next = 0
    return Promise.all(
      Array.from({ length: width }, async () => {
        while (next < count) await call(next++)
      }),
    )
  }
}
