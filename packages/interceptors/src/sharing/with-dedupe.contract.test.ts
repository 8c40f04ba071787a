import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended } from '../index.ts'
import { onBothTransports, times } from '../../test/connect.ts'

/** Chromium's own cache would hold a second read of a URL until the first has its answer. */
const unqueued = (request, next) => next({ ...request, httpCache: 'no-store' })

onBothTransports('dedupe', (connect) => {
  it('sends identical reads once, and gives each caller its own copy', async () => {
    const { api, count } = await connect({ json: { tags: [] } }, recommended())
    const results = await Promise.all(
      times(5, (id) => api.get('/').then((data) => (data.tags.push(id), data))),
    )
    expect(results.map(({ tags }) => tags)).toEqual([[0], [1], [2], [3], [4]])
    expect(await count()).toBe(1)
  })

  it('shares across correlation ids, and gives each caller its own error', async () => {
    const { api, count } = await connect(
      { status: 400, json: { errors: { q: ['Short'] } } },
      recommended(),
    )
    const [a, b] = await Promise.all(times(2, () => failure(api.get('/'))))
    a.fieldErrors.q.push('changed')
    a.data.errors = null
    expect([b.fieldErrors, b.data, b.status, await count()]).toEqual([
      { q: ['Short'] },
      { errors: { q: ['Short'] } },
      400,
      1,
    ])
  })

  it.each([
    { headers: { 'accept-language': 'ko' } },
    { responseType: 'text' },
    { responseType: 'stream' },
    { query: { a: 1 } },
    { timeout: 9000 },
    { dedupe: false },
  ])('keeps a read with %j apart', async (options) => {
    const { api, count } = await connect({}, recommended())
    await Promise.all([api.get('/'), api.get('/', options)])
    expect(await count()).toBe(2)
  })

  it("lets no caller feel another's cancellation", async () => {
    const { api, server, count } = await connect({ json: 'ok', gate: 'open' }, recommended())
    const controller = new AbortController()
    const first = failure(api.get('/', { signal: controller.signal }))
    const second = api.get('/')
    await expect.poll(count).toBe(1)
    controller.abort()
    await server.release('open')
    expect([(await first).kind, await second, await count()]).toEqual(['aborted', 'ok', 1])
  })

  it('never shares across a write', async () => {
    const paths = { '/cart': [{ json: 'before', gate: 'open' }, { json: 'after' }], '/add': [{}] }
    const { api, server, count } = await connect({ paths }, recommended({ perAttempt: [unqueued] }))
    const before = api.get('/cart')
    await expect.poll(count).toBe(1)
    await api.post('/add')
    expect(await api.get('/cart')).toBe('after')
    await server.release('open')
    expect(await before).toBe('before')
  })
})
