import { isCancellation } from './errors.ts'
import { contain } from '../events/events.ts'
import { definePolicy, type Context, type Policy } from './policy.ts'

export interface FallbackOptions {
  /** Never asked about a cancellation. Default: every other error gets the substitute. */
  shouldFallback?: (error: unknown, context: Context) => boolean
  onEvent?: (event: { type: 'fallback'; error: unknown }, context: Context) => void
}

type Producer<T> = (error: unknown, context: Context) => T | PromiseLike<T>

/** Answers a failure with a substitute: a value, or what a function makes. */
export function fallback<T = undefined>(
  substitute?: Producer<T> | T,
  { shouldFallback = () => true, onEvent }: FallbackOptions = {},
): Policy<T> {
  const emit = contain(onEvent)
  return definePolicy(async (task, context) => {
    try {
      return await task(context)
    } catch (error) {
      if (context.signal.aborted || isCancellation(error)) throw error
      if (!shouldFallback(error, context)) throw error
      emit?.({ type: 'fallback', error }, context)
      return typeof substitute === 'function'
        ? (substitute as Producer<T>)(error, context)
        : substitute
    }
  })
}
