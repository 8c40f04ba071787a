/** The task did not finish in time. It may still take effect. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError'
  /** The time that was allowed, in ms. */
  declare readonly timeout: number

  constructor(timeout: number) {
    super(`Timed out after ${timeout} ms`)
    this.timeout = timeout
  }
}

/** The breaker refused the call. The task did not run. */
export class CircuitOpenError extends Error {
  override readonly name = 'CircuitOpenError'
  readonly kind = 'unavailable'
  /** Ms until the next probe. `undefined` while the breaker is held open by hand. */
  declare readonly retryAfter: number | undefined

  constructor(retryAfter?: number) {
    super('The circuit is open')
    this.retryAfter = retryAfter
  }
}

/** The bulkhead had no room for the call. The task did not run. */
export class BulkheadFullError extends Error {
  override readonly name = 'BulkheadFullError'
  readonly kind = 'unavailable'
  /** The queue was `full`, the call was `shed` for a more important one, or its wait `expired`. */
  declare readonly reason: 'full' | 'shed' | 'expired'

  constructor(reason: BulkheadFullError['reason'] = 'full') {
    super(`The bulkhead has no room for the call (${reason})`)
    this.reason = reason
  }
}

/** A local limiter refused the call. The task did not run. */
export class RateLimitError extends Error {
  override readonly name = 'RateLimitError'
  readonly kind = 'unavailable'
  /** Ms until the limiter would have room, at the earliest. */
  declare readonly retryAfter: number
  /** The name of the layer that refused, under `layered`. */
  declare readonly scope: string | undefined

  constructor(retryAfter: number, scope?: string) {
    super(`The ${scope ?? 'rate'} limit is reached`)
    this.retryAfter = retryAfter
    this.scope = scope
  }
}

/**
 * Whether an error is a cancellation or a local refusal, which says nothing about the dependency.
 * Judged by shape, so that another library's errors, or another copy of ours, count too.
 */
export function isLocal(error: unknown): boolean {
  const { name, kind } = Object(error) as { name?: unknown; kind?: unknown }
  return (
    kind === 'aborted' ||
    kind === 'unavailable' ||
    name === 'AbortError' ||
    name === 'CanceledError'
  )
}

export function isCancellation(error: unknown): boolean {
  return isLocal(error) && (error as { kind?: unknown }).kind !== 'unavailable'
}
