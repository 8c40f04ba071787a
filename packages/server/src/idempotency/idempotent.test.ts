import { describe, expect, it, vi } from 'vitest'
import { backEnds, created, gate, guard, post, read, statusOf } from '../../test/fixtures.ts'
import { idempotent, memoryStore } from '../index.ts'

const secret = 'relation "margins" does not exist'

function form(bytes, name = 'scan.pdf') {
  const body = new FormData()
  body.append('album', '여행')
  body.append('file', new File([bytes], name))
  return { body }
}

describe.each(Object.keys(backEnds))('on %s', (name) => {
  const undoes = name !== 'memory'
  const waits = name !== 'sqlite'

  async function shop(respond = created, options = {}) {
    const { store, items, ordering } = await backEnds[name]()
    const handler = vi.fn(respond)
    return { ...guard(ordering(handler), { store, ...options }), handler, store, items }
  }

  it('replays the first status, body and headers, but no cookie', async () => {
    const bytes = Uint8Array.of(0, 255, 92, 39)
    const headers = [
      ['location', '/orders/1'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ]
    const { send, items } = await shop(() => new Response(bytes, { status: 201, headers }))
    const first = await send(post('k'))
    const repeat = await send(post('k'))

    expect(first.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    expect(first.headers.has('idempotent-replayed')).toBe(false)
    expect(repeat.status).toBe(201)
    expect(Object.fromEntries(repeat.headers)).toEqual({
      location: '/orders/1',
      'idempotent-replayed': 'true',
    })
    expect(await repeat.bytes()).toEqual(bytes)
    expect(await items()).toHaveLength(1)
  })

  it.each([204, 303])('replays a %i, which has no body', async (status) => {
    const { send } = await shop(() => new Response(null, { status }))
    await send(post('k', { method: 'DELETE', body: null }))
    expect(await read(send(post('k', { method: 'DELETE', body: null })))).toMatchObject({
      status,
      isReplay: true,
    })
  })

  it('takes a quoted key for the bare one, also at another host', async () => {
    const { send, handler } = await shop()
    const { body } = await read(send(post('"a\\"b"')))
    expect(await read(send(post('a"b', { url: 'https://other.test:8443/orders' })))).toMatchObject({
      body,
      isReplay: true,
    })
    expect(handler.mock.calls[0][1].key).toBe('a"b')
  })

  it('runs each request that has no key', async () => {
    const { send, items } = await shop()
    await send(post())
    await send(post())
    expect(await items()).toHaveLength(2)
  })

  it('keeps owners apart, and takes an owner, a key and a body as data', async () => {
    const sql = `'); DROP TABLE orders; -- \\ $1`
    const ids = [
      [sql, sql],
      ['a:b', 'c'],
      ['a', 'b:c'],
      ['a\0x', 'k'],
      ['a\0y', 'k'],
      [crypto.randomUUID().repeat(500), 'k'],
    ]
    const { send, items } = await shop((_, { body }) => new Response(body.text()), {
      owner: (_, user) => user,
    })
    for (const isReplay of [false, true]) {
      for (const [user, key] of ids) {
        expect(await read(send(post(key, { body: sql }), user))).toMatchObject({
          body: sql,
          isReplay,
        })
      }
    }
    expect(await items()).toHaveLength(ids.length)
  })

  it('runs once for twenty equal requests at once', async () => {
    const { send, handler, items } = await shop()
    const answers = await Promise.all(Array.from({ length: 20 }, () => read(send(post('k')))))
    const { body } = await read(send(post('k')))
    for (const answer of answers.filter(({ status }) => status !== 409))
      expect(answer.body).toEqual(body)
    expect(handler).toHaveBeenCalledOnce()
    expect(await items()).toHaveLength(1)
  })

  it('replays to twenty repeats at once', async () => {
    const { send } = await shop()
    await send(post('k'))
    const statuses = await Promise.all(Array.from({ length: 20 }, () => statusOf(send(post('k')))))
    expect(new Set(statuses)).toEqual(new Set([201]))
  })

  it.runIf(waits)('answers 409 while the first is running, to that owner alone', async () => {
    const { reached, pass, open } = gate()
    const { send, handler } = await shop()
    handler.mockImplementationOnce(() => pass().then(created))
    const first = read(send(post('k')))
    await reached
    expect(await read(send(post('k')))).toMatchObject({
      status: 409,
      headers: { 'retry-after': '1' },
      body: { code: 'REQUEST_IN_PROGRESS' },
    })
    expect(await statusOf(send(post('k', { user: 'b' })))).toBe(201)
    open()
    expect((await first).body).toEqual((await read(send(post('k')))).body)
  })

  it.each([
    { method: 'PUT' },
    { url: 'http://shop.test/refunds' },
    { url: 'http://shop.test/orders?express' },
    { body: '{"item":"stove"}' },
  ])('answers 422 to a key that comes again with %o', async (change) => {
    const { send, items } = await shop()
    await send(post('k'))
    expect(await read(send(post('k', change)))).toMatchObject({
      status: 422,
      body: { code: 'IDEMPOTENCY_KEY_REUSED' },
    })
    expect(await statusOf(send(post('k')))).toBe(201)
    expect(await items()).toHaveLength(1)
  })

  it('compares forms by their parts', async () => {
    const { send } = await shop((_, { body }) => new Response(body.form.get('album')))
    await send(post('k', form('%PDF')))
    expect(await read(send(post('k', form('%PDF'))))).toMatchObject({
      body: '여행',
      isReplay: true,
    })
    expect(await statusOf(send(post('k', form('%PNG'))))).toBe(422)
    expect(await statusOf(send(post('k', form('%PDF', 'other.pdf'))))).toBe(422)
  })

  it('lets a fingerprint, which may read the body, replace the default', async () => {
    const fingerprint = async (request) => (await request.json()).item
    const { send } = await shop((_, { body }) => Response.json(body.json()), { fingerprint })
    await send(post('k', { body: '{"item":"tent","at":1}' }))
    expect((await read(send(post('k', { body: '{"item":"tent","at":2}' })))).body).toEqual({
      item: 'tent',
      at: 1,
    })
    expect(await statusOf(send(post('k', { body: '{"item":"stove"}' })))).toBe(422)
  })

  it.each([400, 404, 410, 422])('undoes the writes of a %i, and stores it', async (status) => {
    const { send, handler, items } = await shop(() => new Response('No', { status }))
    await send(post('k'))
    expect(await read(send(post('k')))).toMatchObject({ status, body: 'No', isReplay: true })
    expect(handler).toHaveBeenCalledOnce()
    if (undoes) expect(await items()).toEqual([])
  })

  it.each([401, 402, 403, 409, 429, 503])(
    'undoes the writes of a %i, and runs again',
    async (status) => {
      const { send, handler, items } = await shop()
      handler.mockImplementationOnce(() => new Response('No', { status }))
      expect(await read(send(post('k')))).toMatchObject({ status, body: 'No' })
      expect(await read(send(post('k')))).toMatchObject({ status: 201, isReplay: false })
      if (undoes) expect(await items()).toHaveLength(1)
    },
  )

  it.each([
    [
      secret,
      () => {
        throw new Error(secret)
      },
    ],
    ['must return a Response', () => ({ status: 201 })],
    ['must return a Response', () => Response.error()],
    ['over maxBodySize (100 bytes)', () => new Response('x'.repeat(101))],
  ])('rolls back, and tells only onError: %s', async (message, respond) => {
    const { send, handler, errors, items } = await shop(created, { maxBodySize: 100 })
    handler.mockImplementationOnce(respond)
    expect((await read(send(post('k')))).body).toEqual({
      status: 500,
      code: 'INTERNAL_ERROR',
      detail: 'Something went wrong on our side.',
    })
    expect(errors).toMatchObject([{ message: expect.stringContaining(message) }])
    expect(await read(send(post('k')))).toMatchObject({ status: 201, isReplay: false })
    if (undoes) expect(await items()).toHaveLength(1)
  })

  it.runIf(waits)('aborts a handler after the timeout, and lets its key go', async () => {
    const { send, handler, errors, items } = await shop(created, { timeout: 1000 })
    handler.mockImplementationOnce(gate().pass)
    expect(await statusOf(send(post('k')))).toBe(500)
    const [request, { signal }] = handler.mock.calls[0]
    expect(signal.reason.name).toBe('TimeoutError')
    expect(request.signal.aborted).toBe(true)
    expect(errors).toEqual([signal.reason])
    await expect.poll(() => statusOf(send(post('k')))).toBe(201)
    if (undoes) expect(await items()).toHaveLength(1)
  })

  it('runs again after the ttl, and prunes only what has expired', async () => {
    const { store, ordering } = await backEnds[name]()
    const brief = guard(ordering(created), { store, ttl: 1 })
    const lasting = guard(ordering(created), { store })
    for (const key of 'abcdef') await brief.send(post(key))
    await expect.poll(() => statusOf(lasting.send(post('f', { body: 'other' })))).toBe(201)

    expect(await store.prune({ batchSize: 2 })).toBe(5)
    expect(await store.prune()).toBe(0)
    expect(await read(lasting.send(post('f', { body: 'other' })))).toMatchObject({ isReplay: true })
  })
})

describe('before the store is asked', () => {
  function shop(options = {}) {
    const store = memoryStore()
    const transaction = vi.spyOn(store, 'transaction')
    return { ...guard(created, { store, ...options }), transaction }
  }
  const streamOf = (pull) => ({ body: new ReadableStream({ pull }) })

  it.each([
    ['an empty key', 400, 'BAD_IDEMPOTENCY_KEY', post('')],
    ['an empty quoted key', 400, 'BAD_IDEMPOTENCY_KEY', post('""')],
    ['a long key', 400, 'BAD_IDEMPOTENCY_KEY', post('k'.repeat(256))],
    ['no key', 400, 'IDEMPOTENCY_KEY_REQUIRED', post()],
    ['a large body', 413, 'BODY_TOO_LARGE', post('k', { body: new Uint8Array(2 ** 20 + 1) })],
    [
      'an endless body',
      413,
      'BODY_TOO_LARGE',
      post(
        'k',
        streamOf((out) => out.enqueue(new Uint8Array(9999))),
      ),
    ],
    [
      'a cut body',
      400,
      'BODY_INCOMPLETE',
      post(
        'k',
        streamOf((out) => out.error(new Error('cut'))),
      ),
    ],
  ])('refuses %s with %i', async (_, status, code, request) => {
    const { send, transaction, errors } = shop({ required: true })
    expect(await read(send(request))).toMatchObject({ status, body: { code } })
    expect(transaction).not.toHaveBeenCalled()
    expect(errors).toEqual([])
  })

  it('takes a key and a body at their limits', async () => {
    const request = post(`"${'k'.repeat(255)}"`, { body: new Uint8Array(2 ** 20) })
    expect(await statusOf(shop().send(request))).toBe(201)
  })

  it.each(['', ' ', undefined, null, NaN, { id: 1 }])(
    'takes the owner %o for an error',
    async (owner) => {
      const { send, transaction, errors } = shop({ owner: () => owner })
      expect(await statusOf(send(post('k')))).toBe(500)
      expect(errors[0].message).toContain('owner must return')
      expect(transaction).not.toHaveBeenCalled()
    },
  )

  it('says so when the body has been read already', async () => {
    const { send, errors } = shop({ owner: (request) => request.text() })
    expect(await statusOf(send(post('k')))).toBe(500)
    expect(errors[0].message).toContain('has been read already')
  })
})

it('gives the handler a readable request, and the context', async () => {
  const send = idempotent(
    async (request, { context, body }) =>
      Response.json({ text: await request.text(), json: body.json() ?? 'none', context }),
    { store: memoryStore(), owner: (_, { id }) => id },
  )
  expect((await read(send(post('k', { body: '{cut' }), { id: 7 }))).body).toEqual({
    text: '{cut',
    json: 'none',
    context: { id: 7 },
  })
})

it('answers 500 although onError fails', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const { send } = guard(() => undefined, {
    store: memoryStore(),
    onError: () => Promise.reject('down'),
  })
  expect(await statusOf(send(post('k')))).toBe(500)
  await expect.poll(() => logged.mock.calls).toEqual([['down']])
  logged.mockRestore()
})

it.each([
  [{ store: undefined }, 'needs a store'],
  [{ owner: undefined }, 'needs an owner'],
  [{ timeout: '1; DROP TABLE orders' }, 'timeout must be a whole number'],
  [{ ttl: 0 }, 'ttl must be'],
  [{ maxBodySize: NaN }, 'maxBodySize must be'],
])('refuses the options %o', (options, message) => {
  expect(() => guard(created, { store: memoryStore(), ...options })).toThrow(message)
})
