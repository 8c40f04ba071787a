import { fixedWindow } from '@seawall/resilience'
import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { withRateLimit } from '../../index.ts'
import { jumpingClock, onBothTransports } from '../../../test/connect.ts'

onBothTransports('withRateLimit', (connect) => {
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
})
