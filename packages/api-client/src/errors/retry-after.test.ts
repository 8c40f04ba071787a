import { expect, it } from 'vitest'
import { createClient, errorFromResponse, readRetryAfter } from '../index.ts'

const answer = (status, data, headers) => ({ status, data, url: '', headers: new Headers(headers) })
const spent = { ratelimit: '"min";r=0;t=900' }

it.each([
  [{ detail: 'Request was throttled. Expected available in 58 seconds.' }, 58_000],
  [{ detail: 'Request was throttled. Expected available in 1 second.' }, 1000],
  [{ message: 'Slow down', retry_after: 1.5 }, 1500],
  [{ retryAfter: '30' }, 30_000],
  [{ errcode: 'M_LIMIT_EXCEEDED', retry_after_ms: 200 }, 200],
  [{ parameters: { retry_after: 7 } }, 7000],
  [{ error: { details: [{ '@type': 'RetryInfo', retryDelay: '12s' }] } }, 12_000],
  [{ error: { message: 'Please try again in 250ms.' } }, 250],
  [{ message: 'Rate limit exceeded, retry in 1 minute' }, 60_000],
  ['Too many requests. Retry after 2 hours', 7_200_000],
  [{ error: 'Only 5 requests in 10 seconds' }, undefined],
  [{ message: 'Try again in 3 months' }, undefined],
  [{ retry_after: -1 }, undefined],
])('reads the wait in the body of a 429: %j', (data, wait) => {
  expect(readRetryAfter(answer(429, data))).toBe(wait)
})

it('prefers a header to the body, and reads no body of another status', () => {
  expect(readRetryAfter(answer(429, { retry_after: 9 }, { 'retry-after': '1' }))).toBe(1000)
  expect(readRetryAfter(answer(200, { retry_after: 9 }))).toBeUndefined()
})

it.each([
  [{ message: 'You have exceeded a secondary rate limit.' }, {}, 'rate-limited', 60_000],
  [{ message: 'A secondary rate limit' }, { 'retry-after': '5' }, 'rate-limited', 5000],
  [{ error: { message: 'User Rate Limit Exceeded' } }, {}, 'rate-limited', undefined],
  [{ message: 'You may not change the rate limit.' }, {}, 'forbidden', undefined],
  [{ message: 'Locked. Try again in 5 minutes.' }, {}, 'forbidden', undefined],
  [{}, { 'x-ratelimit-remaining': '0', age: '30' }, 'forbidden', undefined],
])('takes a 403 with %j and %j for %s', (data, headers, kind, retryAfter) => {
  const error = errorFromResponse(answer(403, data, headers))
  expect({ kind: error.kind, retryAfter: error.retryAfter }).toEqual({ kind, retryAfter })
})

it("ignores a cached answer's quota", () => {
  expect(readRetryAfter(answer(200, null, { ...spent, age: '30' }))).toBeUndefined()
  expect(readRetryAfter(answer(200, null, { ...spent, age: '0' }))).toBe(900_000)
})

it.each([
  [spent, true],
  [{ 'retry-after': '900' }, false],
])('after a 503 with %j, outcomeUnknown is %s', async (headers, outcomeUnknown) => {
  const api = createClient({ transport: () => answer(503, null, headers) })
  await expect(api.post('http://127.0.0.1/')).rejects.toMatchObject({
    retryAfter: 900_000,
    outcomeUnknown,
  })
})
