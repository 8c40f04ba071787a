import { idleSignal } from '../time/signal.ts'

/** What a task is told about its run. A caller's extra fields pass inward untouched. */
export interface Context {
  /** Aborts when the result is no longer wanted. */
  readonly signal: AbortSignal
  /** Counts from 0. */
  readonly attempt: number
  /** When the result stops being wanted, in ms since the epoch. `timeout` sets it. */
  readonly deadline?: number
  /** Higher goes first in a bulkhead's queue, and is shed last. Default: 0. */
  readonly priority?: number
  /** Whose allowance `rateLimit` spends. */
  readonly key?: string
  /** How much of that allowance the call takes. Default: 1. */
  readonly weight?: number
}

export type Task<T, Extra = unknown> = (context: Context & Extra) => T | PromiseLike<T>

/** A way to run a task. `Substitute` is what it may resolve with in place of the task's result. */
export interface Policy<Substitute = never> {
  run<T, Extra extends object = object>(
    task: Task<T, Extra>,
    context?: Extra & Partial<Context>,
  ): Promise<T | Substitute>
}

/** Fills in what a caller left out. What an outer policy hands on is complete already. */
export function completeContext(context: Partial<Context> = {}): Context {
  if (context.signal && context.attempt !== undefined) return context as Context
  const { signal, attempt, ...rest } = context
  return { signal: signal ?? idleSignal(), attempt: attempt ?? 0, ...rest }
}

/** Makes a policy whose `run` sees a complete context, and is not called once that has aborted. */
export function definePolicy<Substitute = never>(
  run: (task: Task<unknown>, context: Context) => Promise<unknown>,
): Policy<Substitute> {
  return {
    run: (task: Task<unknown>, context?: Partial<Context>) =>
      context?.signal?.aborted
        ? Promise.reject(context.signal.reason)
        : run(task, completeContext(context)),
  } as Policy<Substitute>
}

/** Calls a task, so that a plain value or a synchronous throw also arrives as a promise. */
export function invoke<T, Input>(
  task: (input: Input) => T | PromiseLike<T>,
  input: Input,
): Promise<T> {
  try {
    return Promise.resolve(task(input))
  } catch (error) {
    return Promise.reject(error)
  }
}
