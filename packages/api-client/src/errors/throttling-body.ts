import { isString } from '../shape.ts'

const unitSizes: Record<string, number> = { ms: 1, mil: 1, s: 1000, m: 60_000, h: 3_600_000 }

/** Discord's and Telegram's `retry_after`, Matrix's `retry_after_ms`, and Google's `retryDelay`. */
const inMember = /"retry_?(?:after|delay)_?(ms)?\w{0,7}":"?(\d+(?:\.\d+)?)/
/** Django REST framework's "Expected available in 58 seconds", and "try again in 20s". */
const inWords = /(?:available|again|retry) (?:in|after) (\d+(?:\.\d+)?) ?(ms|mil|s|m(?!o)|h)/

/** A body that reports throttling is short, and the rest is not searched. */
function textOf(data: unknown): string {
  try {
    return (isString(data) ? data : JSON.stringify(data)).slice(0, 4096).toLowerCase()
  } catch {
    return ''
  }
}

/** GitHub and Google throttle with a 403, and may say so only in words. */
export const saysThrottled = (data: unknown): boolean =>
  /secondary rate limit|rate ?limit ?exceeded/.test(textOf(data))

/** The wait that a body names, in milliseconds. Across origins a browser may hide the headers. */
export function waitInBody(data: unknown): number | undefined {
  const text = textOf(data)
  const member = inMember.exec(text)
  if (member) return Number(member[2]) * unitSizes[member[1] ?? 's']!
  const words = inWords.exec(text)
  if (words) return Number(words[1]) * unitSizes[words[2]!]!
  // GitHub's documentation asks for a minute.
  return text.includes('secondary rate limit') ? 60_000 : undefined
}
