/**
 * Work written like an async function, which stays synchronous until it meets a promise. That lets
 * one piece of code restore from localStorage at once, and from IndexedDB later.
 */
export type Steps<T = void> = Generator<PromiseLike<unknown>, T, unknown>

/** `yield* wait(value)` stands for `await value`. */
export function* wait<T>(value: T | PromiseLike<T>): Steps<T> {
  const isPromise = typeof (value as PromiseLike<T> | undefined)?.then === 'function'
  return (isPromise ? yield value as PromiseLike<T> : value) as T
}

/** Runs the steps. It returns a promise only if they had to wait, and never throws or rejects. */
export function drive(
  steps: Steps<unknown>,
  onError: (error: unknown) => void,
): Promise<void> | undefined {
  const advance = (
    resume: () => IteratorResult<PromiseLike<unknown>>,
  ): Promise<void> | undefined => {
    try {
      const step = resume()
      if (step.done) return
      return Promise.resolve(step.value).then(
        (value) => advance(() => steps.next(value)),
        (error) => advance(() => steps.throw(error)),
      )
    } catch (error) {
      onError(error)
    }
  }
  return advance(() => steps.next())
}

export type Queue = (steps: Steps, onError: (error: unknown) => void) => Promise<void> | undefined

/** A `drive` that starts each piece of work when the one before it has ended. */
export function createQueue(): Queue {
  let last: Promise<void> | undefined
  return (steps, onError) => {
    const work = last ? last.then(() => drive(steps, onError)) : drive(steps, onError)
    const current: Promise<void> | undefined = work?.then(() => {
      if (last === current) last = undefined
    })
    last = current
    return current
  }
}
