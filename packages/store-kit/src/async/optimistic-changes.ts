import { notify } from '../page.ts'

export interface Change<Input> {
  input: Input
  undo?: () => void
  /** What `optimistic` threw, for the run to fail with when its turn comes. */
  failure?: { error: unknown }
}

/** The changes that the page shows and the server has not confirmed, oldest first. */
export class OptimisticChanges<Input> {
  private readonly optimistic: ((input: Input) => (() => void) | void) | undefined
  private changes: Change<Input>[] = []

  constructor(optimistic?: (input: Input) => (() => void) | void) {
    this.optimistic = optimistic
  }

  make(input: Input): Change<Input> {
    const change = { input }
    this.apply(change)
    return change
  }

  keep(change: Change<Input>): void {
    this.changes = this.changes.filter((other) => other !== change)
  }

  /**
   * Later changes are undone first and made again after. Otherwise an undo that puts back an
   * earlier value would wipe them out, and theirs would bring this one back.
   */
  undo(failed: Change<Input>[]): void {
    const start = this.changes.findIndex((change) => failed.includes(change))
    if (start < 0) return
    const undone = this.changes.splice(start)
    for (const { undo } of [...undone].reverse()) notify(undo)
    for (const change of undone) if (!failed.includes(change)) this.apply(change)
  }

  /** After a sign-out, an undo would bring back what the last user had. */
  forget(): void {
    this.changes = []
  }

  private apply(change: Change<Input>): void {
    try {
      const undo = this.optimistic?.call(undefined, change.input)
      if (typeof undo !== 'function') return
      change.undo = undo
      this.changes.push(change)
    } catch (error) {
      change.failure = { error }
    }
  }
}
