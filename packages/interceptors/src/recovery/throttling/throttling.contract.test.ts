import { bulkhead, fixedWindow, timeout } from '@seawall/resilience'
import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withPolicy, withRateLimit, withRetry } from '../../index.ts'
import { jumpingClock, onBothTransports } from '../../../test/connect.ts'

// The server's clock is years from this machine's.
const date = 'Sun, 01 Mar 2020 08:00:00 GMT'

onBothTransports('throttling', (connect) => {
  it.each([
    [429, { 'retry-after': '20' }],
    [503, { 'retry-after': 'Sun, 01 Mar 2020 08:00:20 GMT' }],
    [429, { 'retry-after': 'Sunday, 01-Mar-20 08:00:20 GMT' }],
    [429, { 'retry-after': 'Sun Mar  1 08:00:20 2020' }],
    [429, { ratelimit: '"min";r=0;t=20' }],
    [429, { ratelimit: 'limit=5, remaining=0, reset=20' }],
    [429, { 'ratelimit-remaining': '0', 'ratelimit-reset': '20' }],
    [429, { 'x-ratelimit-reset': '20' }],
    [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${Date.parse(date) / 1000 + 20}` }],
    [429, { 'retry-after': '20', ratelimit: '"min";r=0;t=3' }],
  ])('waits 20 s after a %i with %j', async (status, headers) => {
    const clock = jumpingClock()
    const { api } = await connect(
      [{ status, headers: { date, ...headers } }, { json: 'ok' }],
      [withRetry({ clock, random: () => 0 })],
    )
    expect([await api.get('/'), clock.waits]).toEqual(['ok', [20_000]])
  })

  it('fails at once on a long wait, and keeps it for the whole dependency', async () => {
    const clock = jumpingClock()
    const paths = {
      '/search/a': [{ status: 429, headers: { 'retry-after': '3600' } }],
      '*': [{ json: 'ok' }],
    }
    const { api, count } = await connect({ paths }, recommended({ retry: { clock } }))
    const refused = { kind: 'rate-limited', retryAfter: 3_600_000 }
    expect(await failure(api.get('/search/a'))).toMatchObject({ ...refused, status: 429 })
    expect(await failure(api.post('/search/b'))).toMatchObject({
      ...refused,
      status: 0,
      outcomeUnknown: false,
    })
    expect([await count(), clock.waits, await api.get('/stock')]).toEqual([1, [], 'ok'])
    clock.time += 3_590_000
    expect(await api.post('/search/b')).toBe('ok')
    expect(clock.waits[0]).toBeGreaterThanOrEqual(10_000)
  })

  it('does not wait past the deadline', async () => {
    const { api } = await connect({ status: 429, headers: { 'retry-after': '25' } }, recommended())
    expect((await failure(api.get('/', { deadline: 20_000 }))).status).toBe(429)
  })

  it('slows down before a refusal, when a success says that the quota is used up', async () => {
    const clock = jumpingClock()
    const replies = [
      { status: 202, headers: { 'retry-after': '9' } },
      { headers: { ratelimit: '"min";r=0;t=5' } },
      {},
    ]
    const { api } = await connect(replies, [withRateLimit({ clock })])
    await api.get('/')
    await api.get('/')
    await api.get('/', { rateLimit: false })
    expect(clock.waits).toEqual([])
    await api.get('/')
    expect(clock.waits[0]).toBeGreaterThanOrEqual(5000)
  })

  it('paces by a limiter, and lets a waiting call be cancelled', async () => {
    const controller = new AbortController()
    const limiter = fixedWindow({ limit: 2, window: 1e12 })
    const onEvent = () => setTimeout(() => controller.abort())
    const { api, count } = await connect({}, [withRateLimit({ limiter, maxWait: 2e12, onEvent })])
    await api.get('/', { rateLimit: { weight: 2 } })
    expect((await failure(api.get('/', { signal: controller.signal }))).kind).toBe('aborted')
    expect(await failure(api.get('/', { deadline: 5000 }))).toMatchObject({
      kind: 'unavailable',
      code: 'RATE_LIMIT',
    })
    expect(await count()).toBe(1)
  })

  it("runs calls under any policy, and makes ApiErrors of the policy's errors", async () => {
    const { api, server } = await connect({ gate: 'open' }, [
      withPolicy(bulkhead({ limit: 1, queue: 0 })),
    ])
    const first = api.get('/')
    expect(await failure(api.get('/'))).toMatchObject({
      name: 'ApiError',
      kind: 'unavailable',
      code: 'BULKHEAD_FULL',
    })
    const spared = api.get('/', { policy: false })
    await server.release('open')
    await Promise.all([first, spared])

    const slow = await connect({ fault: 'hang' }, [withPolicy(timeout(30))])
    expect(await failure(slow.api.post('/'))).toMatchObject({
      name: 'ApiError',
      kind: 'timeout',
      outcomeUnknown: true,
    })
  })
})
