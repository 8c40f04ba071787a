import { nodeModule } from '../environment.ts'

interface NodeTimers {
  scheduler?: { yield?: () => Promise<void> }
}

/** Like `setImmediate`, which a test may have replaced by a fake that never fires. */
function nextTurn(): Promise<void> | undefined {
  return nodeModule<NodeTimers>('node:timers/promises')?.scheduler?.yield?.()
}

/**
 * Makes a wait for the end of this turn of Node's event loop. Elsewhere there is no wait.
 *
 * undici frees a connection only then, so a call that follows an answer at once would open another.
 * And answers that have arrived together go through each step together, which takes far less CPU
 * time than taking them one by one between two system calls.
 */
export function createEndOfTurn(): () => Promise<void> | undefined {
  let ending: Promise<void> | undefined
  return () =>
    (ending ??= nextTurn()?.then(() => {
      ending = undefined
    }))
}

/**
 * A mock answers within one turn, and a test on a fake clock counts on that. A `Response` that was
 * made by hand has another type, and undici's MockAgent sends no `Date`.
 */
export const cameOverNetwork = ({ type, headers }: Response): boolean =>
  type === 'basic' && headers.has('date')
