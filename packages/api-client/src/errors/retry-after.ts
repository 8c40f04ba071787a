import { saysThrottled, waitInBody } from './throttling-body.ts'

/** A longer wait is more likely a mistake than a wish, and would silence a client for good. */
const longestWait = 24 * 60 * 60 * 1000

/** No delay is as long as 30 years, so a larger number is a time. */
const leastEpochSeconds = 1e9
const leastEpochMilliseconds = 1e12

const quotaPrefixes = ['ratelimit-', 'x-ratelimit-', 'x-rate-limit-']

type Text = string | null | undefined

interface Quota {
  remaining: Text
  reset: Text
}

/** A header that a proxy has doubled counts once. */
function readNumber(text: Text): number | undefined {
  const digits = /^\d+(\.\d+)?(?=$|,)/.exec(text ?? '')?.[0]
  return digits ? Number(digits) : undefined
}

/** Reads ISO 8601 and HTTP's three date forms. `Date.parse` takes one with no zone for local time. */
function readDate(text: Text): number | undefined {
  if (!text || !/\d:\d\d:\d/.test(text)) return
  const asctimeEnd = /:\d\d \d{4}$/
  const isoEnd = /T[\d:.]+$/
  return Date.parse(text.replace(asctimeEnd, '$& GMT').replace(isoEnd, '$&Z')) || undefined
}

/** Reads a delay in seconds, an epoch time or a date, as milliseconds from `now`. */
function readWait(text: Text, now: number): number | undefined {
  const number = readNumber(text)
  if (number === undefined) {
    const date = readDate(text)
    return date && date - now
  }
  if (number > leastEpochMilliseconds) return number - now
  return number > leastEpochSeconds ? number * 1000 - now : number * 1000
}

function readQuotas(headers: Headers): Quota[] {
  // An answer from a cache tells of another moment's quota, and perhaps of another user's.
  if (readNumber(headers.get('age'))) return []
  // `"min";r=0;t=20, "day";r=5;t=900`, or the older `limit=9, remaining=0, reset=20`.
  const withoutNames = headers.get('ratelimit')?.replace(/"[^"]*"/g, '') ?? ''
  const combined = withoutNames.split(/,(?!\s*\w+=)/).map((quota) => ({
    remaining: /\b(?:r|remaining)=(\d+)/.exec(quota)?.[1],
    reset: /\b(?:t|reset)=([\d.]+)/.exec(quota)?.[1],
  }))
  const separate = quotaPrefixes.map((prefix) => ({
    remaining: headers.get(`${prefix}remaining`),
    reset: headers.get(`${prefix}reset`),
  }))
  return [...combined, ...separate]
}

export const hasSpentQuota = (headers: Headers): boolean =>
  readQuotas(headers).some(({ remaining }) => remaining === '0')

/** The time until the last of the quotas that are used up is renewed. */
function waitForQuotas(status: number, headers: Headers, now: number): number | undefined {
  const waits = readQuotas(headers)
    .filter(({ remaining }) => (remaining ? Number(remaining) <= 0 : status === 429))
    .flatMap(({ reset }) => readWait(reset, now) ?? [])
  return waits.length ? Math.max(...waits) : undefined
}

const clockOf = (headers: Headers): number => readDate(headers.get('date')) ?? Date.now()

/** The wait in `retry-after-ms` or `Retry-After`, which is about this very request, unlike a quota. */
export function readNamedWait(headers: Headers): number | undefined {
  return (
    readNumber(headers.get('retry-after-ms') ?? headers.get('x-ms-retry-after-ms')) ??
    readWait(headers.get('retry-after'), clockOf(headers))
  )
}

/**
 * How long the server asks to be left alone, in milliseconds and 24 hours at most: by
 * `retry-after-ms` or `Retry-After`, else by the rate-limit headers of a quota that is used up, else
 * by the body of an answer that throttles. Times count from the answer's own `Date`.
 */
export function readRetryAfter({
  status,
  headers,
  data,
}: {
  status: number
  headers: Headers
  data?: unknown
}): number | undefined {
  const throttles = status === 429 || (status === 403 && saysThrottled(data))
  const wait =
    readNamedWait(headers) ??
    waitForQuotas(status, headers, clockOf(headers)) ??
    (throttles ? waitInBody(data) : undefined)
  return wait === undefined ? undefined : Math.ceil(Math.min(Math.max(0, wait), longestWait))
}
