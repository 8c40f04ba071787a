import { checkPositive, longestTimeout } from '../check-positive.ts'
import { headerOf, type HasHeaders } from './header.ts'

export interface DeadlineOptions {
  /** @default 'x-request-timeout' */
  header?: string
  /** The most ms to allow, also to a caller who names no budget. The default is no limit. */
  max?: number
}

/** A signal that aborts when the caller stops waiting, counted from now. */
export function deadlineSignal(
  request: HasHeaders,
  { header = 'x-request-timeout', max }: DeadlineOptions = {},
): AbortSignal {
  if (max !== undefined) checkPositive('max', max, longestTimeout)
  const announced = Number.parseFloat(headerOf(request, header) ?? '')
  const budget = Math.min(Number.isNaN(announced) ? Infinity : announced, max ?? Infinity)
  if (budget > longestTimeout) return new AbortController().signal
  if (budget > 0) return AbortSignal.timeout(Math.ceil(budget))
  return AbortSignal.abort(new DOMException('The caller has stopped waiting.', 'TimeoutError'))
}
