import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withRetry } from '../../index.ts'
import { inBrowser, jumpingClock, onBothTransports, times } from '../../../test/connect.ts'

const cut = { fault: 'cut', json: { id: 1 } }
const quick = (options) => recommended({ retry: { clock: jumpingClock() }, ...options })

onBothTransports('retry', (connect) => {
  it.each([
    [{ status: 408 }, 4],
    [{ status: 429 }, 4],
    [{ status: 500 }, 4],
    [cut, 4],
    [{ status: 400 }, 1],
    [{ status: 403 }, 1],
    [{ status: 409 }, 1],
    [{ status: 501 }, 1],
  ])('meets %j with %i attempts', async (reply, attempts) => {
    const { api, count } = await connect(reply, [withRetry({ clock: jumpingClock() })])
    await failure(api.get('/'))
    // Chromium repeats a 408 by itself, once, on a reused connection.
    if (inBrowser && reply.status === 408) expect(await count()).toBeGreaterThanOrEqual(attempts)
    else expect(await count()).toBe(attempts)
  })

  it.each(['post', 'patch'])(
    'sends a %s without a key once, and says that the outcome is unknown',
    async (method) => {
      const { api, sent } = await connect(cut, quick())
      expect(
        await failure(api[method]('/', {}, { retry: { shouldRetry: () => true } })),
      ).toMatchObject({ kind: 'network', outcomeUnknown: true })
      expect(await sent('idempotency-key')).toEqual([undefined])
    },
  )

  it('repeats a keyed write with its key and its first bytes, through "still running"', async () => {
    const { api, server } = await connect([cut, { status: 409 }, { json: 'placed' }], quick())
    const order = { qty: 1 }
    const call = api.post('/', order, { idempotencyKey: true })
    order.qty = 2
    expect(await call).toBe('placed')
    const sent = (await server.received()).map(
      ({ headers, body }) => `${headers['idempotency-key']} ${body}`,
    )
    expect(sent).toEqual(Array(3).fill(sent[0]))
    expect(sent[0]).toMatch(/^[\da-f-]{36} \{"qty":1\}$/)
  })

  it.each([
    [[cut, { status: 422 }], 2, true],
    [[{ status: 409 }], 1, false],
  ])('stops a keyed write at %j', async (replies, attempts, outcomeUnknown) => {
    const { api, count } = await connect(replies, quick())
    expect(await failure(api.post('/', {}, { idempotencyKey: 'k' }))).toMatchObject({
      outcomeUnknown,
    })
    expect(await count()).toBe(attempts)
  })

  it('gives a key by match, under another header, in quotes', async () => {
    const idempotency = {
      header: 'X-Key',
      quoted: true,
      match: ({ url }) => url.endsWith('/orders'),
    }
    const { api, sent } = await connect([{ status: 500 }, {}], quick({ idempotency }))
    await api.post('/orders')
    await api.post('/orders', {}, { idempotencyKey: 'a"b' })
    await api.post('/orders', {}, { idempotencyKey: false })
    await api.post('/notes').catch(() => {})
    const [first, ...rest] = await sent('x-key')
    expect(first).toMatch(/^"[\da-f-]{36}"$/)
    expect(rest).toEqual([first, '"a\\"b"', undefined, undefined])
    expect((await failure(api.post('/', {}, { idempotencyKey: '' }))).message).toContain(
      'idempotencyKey',
    )
  })

  it('never replays a stream', async () => {
    const clock = jumpingClock()
    const { api } = await connect({ status: 503 }, [withRetry({ clock })])
    expect((await failure(api.put('/', new Blob(['once']).stream()))).status).toBe(
      inBrowser ? 0 : 503,
    )
    expect(clock.waits).toEqual([])
  })

  it('takes options for one call', async () => {
    const events = []
    const { api, count } = await connect({ status: 500 }, quick())
    await failure(api.get('/', { retry: false }))
    await failure(
      api.get('/', {
        retry: { attempts: 2, base: undefined, onEvent: ({ type }) => events.push(type) },
      }),
    )
    expect([await count(), events]).toEqual([3, ['retry', 'give-up']])
    expect(await failure(api.get('/', { retry: { attempts: 0 } }))).toMatchObject({
      kind: 'setup',
      message: expect.stringContaining('attempts'),
    })
  })

  it('rejects at once when cancelled in a backoff, and sends no more', async () => {
    const controller = new AbortController()
    const retry = {
      base: 20_000,
      jitter: 'none',
      onEvent: () => setTimeout(() => controller.abort()),
    }
    const { api, count } = await connect({ status: 503 }, recommended({ retry }))
    expect((await failure(api.get('/', { signal: controller.signal }))).kind).toBe('aborted')
    expect(await count()).toBe(1)
  })

  it('gets twelve parallel reads through one 503 each', async () => {
    const { api } = await connect([{ status: 503 }, { json: 'ok' }], quick())
    expect(await Promise.all(times(12, (id) => api.get(`/items/${id}`)))).toEqual(
      Array(12).fill('ok'),
    )
  })

  it('gets 97% of calls through when one request in five fails', async () => {
    let seed = 7
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
    const { api } = await connect(
      times(300, () => ({ status: random() < 0.2 ? 503 : 200 })),
      quick(),
    )
    let failed = 0
    for (let id = 0; id < 200; id++)
      await api.get('/items', { query: { id } }).catch(() => failed++)
    expect(failed).toBeLessThanOrEqual(6)
  })

  it('stops a schedule of its own after three calls in vain, until one succeeds', async () => {
    const paths = { '/down': [{ status: 503 }], '/up': [{}] }
    const retry = { attempts: 3, base: 0 }
    const { api, count } = await connect({ paths }, recommended({ retry }))
    for (let call = 0; call < 5; call++) await failure(api.get('/down'))
    expect(await count()).toBe(3 * 3 + 2)
    await api.get('/up')
    await failure(api.get('/down'))
    expect(await count()).toBe(11 + 1 + 3)
  })

  it('sends at most 330 requests for 300 calls to a server that is down', async () => {
    const { api, count } = await connect({ status: 503 }, quick())
    for (let batch = 0; batch < 10; batch++)
      await Promise.all(times(30, (id) => failure(api.get(`/p${batch}-${id}`))))
    expect(await count()).toBeLessThanOrEqual(330)
  })
})

onBothTransports('breaker', (connect) => {
  it('opens for one dependency, counts calls, and closes after a probe', async () => {
    const clock = jumpingClock()
    const states = []
    const breaker = {
      failures: 2,
      clock,
      onEvent: ({ state }, name) => states.push(`${name.split('/').pop()} ${state}`),
    }
    const paths = {
      '/pay/1': [...times(6, () => ({ status: 500 })), { json: 'ok' }],
      '/stock': [{ json: 'ok' }],
    }
    const { api, count } = await connect(
      { paths },
      recommended({ breaker, retry: { attempts: 3, base: 0 } }),
    )
    await failure(api.get('/pay/1'))
    await failure(api.get('/pay/1'))
    expect(await failure(api.post('/pay/2'))).toMatchObject({
      kind: 'unavailable',
      code: 'CIRCUIT_OPEN',
      outcomeUnknown: false,
      retryAfter: expect.any(Number),
    })
    expect([await count(), await api.get('/stock')]).toEqual([6, 'ok'])
    clock.time += 10_000
    expect(await api.get('/pay/1')).toBe('ok')
    expect(states).toEqual(['pay open', 'pay half-open', 'pay closed'])
  })

  it('does not stick when its probe is cancelled', async () => {
    const clock = jumpingClock()
    const { api, count } = await connect(
      [{ status: 500 }, { fault: 'hang' }, { json: 'ok' }],
      recommended({ retry: false, breaker: { failures: 1, clock } }),
    )
    await failure(api.post('/'))
    clock.time += 10_000
    const controller = new AbortController()
    const probe = failure(api.post('/', {}, { signal: controller.signal }))
    await expect.poll(count).toBe(2)
    controller.abort()
    await probe
    await expect.poll(() => api.post('/').catch(String)).toBe('ok')
  })

  it('counts a missed deadline, and no 404', async () => {
    const paths = { '/a/none': [{ status: 404 }], '/a/slow': [{ fault: 'hang' }] }
    const { api } = await connect({ paths }, quick({ breaker: { failures: 1 } }))
    await failure(api.get('/a/none'))
    expect((await failure(api.get('/a/slow', { deadline: 30 }))).kind).toBe('timeout')
    await new Promise((resolve) => setTimeout(resolve))
    expect((await failure(api.get('/a/none'))).kind).toBe('unavailable')
    expect((await failure(api.get('/a/none', { breaker: false }))).kind).toBe('not-found')
  })
})
