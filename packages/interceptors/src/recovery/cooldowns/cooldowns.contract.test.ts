import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withRetry } from '../../index.ts'
import { jumpingClock, onBothTransports } from '../../../test/connect.ts'

// The server's clock is years from this machine's.
const date = 'Sun, 01 Mar 2020 08:00:00 GMT'

onBothTransports('cooldowns', (connect) => {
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

  it('fails at once on a long wait, and keeps it for later calls', async () => {
    const clock = jumpingClock()
    const paths = {
      '/search/a': [{ status: 429, headers: { 'retry-after': '3600' } }, { json: 'ok' }],
      '*': [{ json: 'ok' }],
    }
    const { api, count } = await connect({ paths }, recommended({ retry: { clock } }))
    const refused = { kind: 'rate-limited', retryAfter: 3_600_000 }
    expect(await failure(api.get('/search/a'))).toMatchObject({ ...refused, status: 429 })
    expect(await failure(api.get('/search/a'))).toMatchObject({
      ...refused,
      status: 0,
      outcomeUnknown: false,
    })
    expect([await count(), clock.waits, await api.get('/stock')]).toEqual([1, [], 'ok'])
    clock.time += 3_590_000
    expect(await api.get('/search/a')).toBe('ok')
    expect(clock.waits[0]).toBeGreaterThanOrEqual(10_000)
  })

  it('does not wait past the deadline', async () => {
    const { api } = await connect({ status: 429, headers: { 'retry-after': '25' } }, recommended())
    expect((await failure(api.get('/', { deadline: 20_000 }))).status).toBe(429)
  })
})
