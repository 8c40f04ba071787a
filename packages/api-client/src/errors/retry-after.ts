const number = /^\d+(\.\d+)?$/

/** Reads HTTP's three date forms. `Date.parse` alone takes the asctime form for local time. */
function httpDate(text: string | null): number {
  return text && /\d:\d\d:\d/.test(text)
    ? Date.parse(text.replace(/(:\d\d \d{4})$/, '$1 GMT'))
    : NaN
}

/**
 * How long the server asks to be left alone, in milliseconds: by `Retry-After`, else by the
 * rate-limit headers of a quota that is used up. Times count from the answer's own `Date`.
 */
export function readRetryAfter({
  status,
  headers,
}: {
  status: number
  headers: Headers
}): number | undefined {
  const now = httpDate(headers.get('date')) || Date.now()
  const retryAfter = headers.get('retry-after') ?? ''
  const waits = [number.test(retryAfter) ? +retryAfter * 1000 : httpDate(retryAfter) - now]

  function addQuota(remaining?: string | null, reset?: string | null): void {
    if (!reset || !number.test(reset) || (remaining ? +remaining > 0 : status !== 429)) return
    // A reset is epoch milliseconds, epoch seconds or a delay. No delay is as long as 30 years.
    waits.push(+reset > 1e12 ? +reset - now : +reset * 1000 - (+reset > 1e9 ? now : 0))
  }

  if (isNaN(waits[0]!)) {
    waits.pop()
    // `"min";r=0;t=20, "day";r=5;t=900`, or the older `limit=9, remaining=0, reset=20`.
    const quotas = headers.get('ratelimit')?.replace(/"[^"]*"/g, '') ?? ''
    for (const quota of quotas.split(/,(?!\s*\w+=)/)) {
      addQuota(/\br(?:emaining)?=(\d+)/.exec(quota)?.[1], /\b(?:rese)?t=([\d.]+)/.exec(quota)?.[1])
    }
    for (const prefix of ['ratelimit-', 'x-ratelimit-', 'x-rate-limit-']) {
      addQuota(headers.get(prefix + 'remaining'), headers.get(prefix + 'reset'))
    }
  }
  return waits.length ? Math.ceil(Math.max(0, ...waits)) : undefined
}
