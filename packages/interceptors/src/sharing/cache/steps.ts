import { isPromise } from '../../user-code.ts'

/** Work on a storage that may or may not be asynchronous. It yields what it would await. */
export type Steps<Result = void> = Generator<unknown, Result, unknown>

/** `await`, for such work. */
export function* one<T>(value: T | PromiseLike<T>): Steps<T> {
  return (yield value) as T
}

/** `Promise.all`, for such work. */
export function* all<T>(values: (T | PromiseLike<T>)[]): Steps<T[]> {
  return (yield values.some(isPromise) ? Promise.all(values) : values) as T[]
}

/** Goes on at once with a plain value, so that a synchronous storage has changed before the page can leave. */
export function run(steps: Steps, step = steps.next()): void {
  while (!step.done && !isPromise(step.value)) step = steps.next(step.value)
  if (step.done) return
  ;(step.value as PromiseLike<unknown>).then(
    (value) => run(steps, steps.next(value)),
    (error) => run(steps, steps.throw(error)),
  )
}
