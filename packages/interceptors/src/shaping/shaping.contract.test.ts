import { createMonitor } from '@seawall/resilience'
import { failure } from '@seawall/test-support'
import { expect, it, vi } from 'vitest'
import {
  recommended,
  withCaseConversion,
  withCorrelation,
  withCsrf,
  withDeadlineHeader,
  withEnvelope,
  withErrorHandlers,
  withLogging,
  withMonitor,
} from '../index.ts'
import { withFaults } from '../testing.ts'
import { inBrowser, onBothTransports, times } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('the other interceptors', (connect) => {
  it('sends one correlation id with every attempt, and puts it on the error', async () => {
    const { api, server, sent } = await connect(
      { status: 500, headers: { 'x-request-id': 'theirs' } },
      [],
    )
    const traced = api.extend({
      interceptors: recommended({ retry, correlation: { origins: [server.url] } }),
    })
    const { correlationId } = await failure(traced.get('/'))
    await failure(traced.post('/', {}, { correlationId: 'action-1' }))
    expect((await failure(traced.post('/', {}, { correlationId: false }))).correlationId).toBe(
      'theirs',
    )
    expect(await sent('x-correlation-id')).toEqual([
      correlationId,
      correlationId,
      correlationId,
      'action-1',
      undefined,
    ])
  })

  it("sends a correlation id beyond the page's origin only from a server", async () => {
    const { api, sent } = await connect({}, [withCorrelation()])
    await api.get('/')
    expect(await sent('x-correlation-id')).toEqual([inBrowser ? undefined : expect.any(String)])
  })

  it('adds the CSRF token to writes only', async () => {
    if (inBrowser) document.cookie = 'XSRF-TOKEN=a%2Fb'
    const { api, sent } = await connect({}, [withCsrf(inBrowser ? {} : { getToken: () => 'a/b' })])
    await api.get('/')
    await api.delete('/')
    await api.post('/', {}, { csrf: false })
    expect(await sent('x-xsrf-token')).toEqual([undefined, 'a/b', undefined])
  })

  it('tells the server the lesser of the timeout and what is left of the deadline', async () => {
    const { api, sent } = await connect({}, recommended({ perAttempt: [withDeadlineHeader()] }))
    await api.get('/')
    await api.get('/', { deadline: 9000 })
    await api.get('/', { timeout: false })
    const [usual, left, none] = await sent('x-request-timeout')
    expect([usual, left <= 9000 && left > 0, none]).toEqual(['10000', true, undefined])
  })

  it('converts case both ways, in queries and field errors too', async () => {
    const replies = [
      { json: { order_lines: [{ unit_price: 1, metadata: { gift_note: 1 } }] } },
      {
        status: 422,
        json: {
          errors: {
            'order_lines.3.unit_price': ['Low'],
            'order_lines.3.metadata.gift_note': ['Long'],
          },
        },
      },
    ]
    const { api, server } = await connect(replies, [
      withCaseConversion({ exempt: ['orderLines.*.metadata'] }),
    ])
    const data = await api.post(
      '/?rawName=1',
      { shipTo: { postCode: 'a_b' } },
      { query: { sortBy: 'unitPrice', priceRange: { atMost: 5 } } },
    )
    expect(data).toEqual({ orderLines: [{ unitPrice: 1, metadata: { gift_note: 1 } }] })
    const [{ url, body }] = await server.received()
    expect([decodeURI(url), body]).toEqual([
      '/?rawName=1&sort_by=unitPrice&price_range[at_most]=5',
      '{"ship_to":{"post_code":"a_b"}}',
    ])
    expect(Object.keys((await failure(api.post('/'))).fieldErrors)).toEqual([
      'orderLines.3.unitPrice',
      'orderLines.3.metadata.gift_note',
    ])
  })

  it('makes errors of failures that come as 200, and unwraps successes', async () => {
    const replies = [
      { error: true, message: 'No stock', code: 'NO_STOCK' },
      { success: false, status: 503 },
      { success: true, data: [1] },
      { data: [1], total: 1 },
      { error: true },
    ]
    const { api } = await connect(
      replies.map((json) => ({ json })),
      recommended({ retry, perAttempt: [withEnvelope()] }),
    )
    expect(await failure(api.get('/'))).toMatchObject({
      kind: 'client',
      status: 200,
      message: 'No stock',
      code: 'NO_STOCK',
    })
    expect([
      await api.get('/'),
      await api.get('/'),
      await api.get('/', { envelope: false }),
    ]).toEqual([[1], replies[3], replies[4]])
    expect((await failure(api.get('/'))).message).toBe('The server reported a failure.')
  })

  it('calls one handler, once, and still rejects', async () => {
    const heard = []
    const hear = (name) => () => heard.push(name)
    const handlers = withErrorHandlers({
      server: hear('server'),
      404: hear('404'),
      default: hear('default'),
    })
    const paths = Object.fromEntries([500, 404, 403].map((status) => [`/${status}`, [{ status }]]))
    const { api } = await connect({ paths }, recommended({ retry, perCall: [handlers] }))
    for (const path of Object.keys(paths)) await failure(api.get(path))
    await failure(api.get('/404', { errorHandlers: { 'not-found': false } }))
    await failure(api.get('/403', { errorHandlers: { forbidden: hear('own') } }))
    expect(heard).toEqual(['server', '404', 'default', 'own'])
  })

  it('logs each attempt as a line and an event, with no secret', async () => {
    const log = { print: vi.fn(), onEvent: vi.fn() }
    const auth = { getToken: () => 'SECRET' }
    const { api } = await connect(
      [{ status: 503, json: { message: 'SECRET' } }, { json: 'SECRET' }],
      recommended({ auth, retry, correlation: false, perAttempt: [withLogging(log)] }),
    )
    await api.put(
      '/reset/{token}',
      { password: 'SECRET' },
      { path: { token: 'SECRET' }, query: { sig: 'SECRET' } },
    )
    expect(JSON.stringify([log.print.mock.calls, log.onEvent.mock.calls])).not.toContain('SECRET')
    expect(log.print.mock.calls[3][0]).toMatch(
      /^← PUT \S+\/reset\/\{token\}\?sig=… 200 \d+ ms \(retry 1\)$/,
    )
    expect(log.onEvent.mock.calls[1][0]).toMatchObject({
      level: 'error',
      event: 'http.failure',
      status: 503,
      category: 'server',
      retries: 0,
      firstByte: expect.any(Number),
    })
  })

  it('feeds a monitor', async () => {
    const monitor = createMonitor()
    const perCall = [withMonitor(monitor, { dependency: () => 'shop' })]
    const { api } = await connect(
      [{ status: 429 }, {}, { status: 404 }, { status: 500 }],
      recommended({ retry, perCall }),
    )
    for (let call = 0; call < 3; call++) await api.get('/').catch(() => {})
    expect(monitor.snapshot().dependencies).toMatchObject([
      { dependency: 'shop', calls: 3, failures: 1, retries: 3, throttled: 1 },
    ])
  })

  it('injects faults that look real', async () => {
    const faults = [
      { type: 'offline', times: 1 },
      { type: 'cut', times: 1 },
      { type: 'hang', times: 1 },
      { type: 429, headers: { 'retry-after': '7' }, times: 1 },
    ]
    const { api, count } = await connect({ json: 'ok' }, [withFaults({ faults })])
    const errors = []
    for (const { type } of faults)
      errors.push(await failure(api.post('/', {}, { timeout: type === 'hang' ? 10 : undefined })))
    expect(errors).toMatchObject([
      { kind: 'network', outcomeUnknown: false },
      { kind: 'network', outcomeUnknown: true },
      { kind: 'timeout' },
      { retryAfter: 7000 },
    ])
    expect([await count(), await api.get('/')]).toEqual([1, 'ok'])
  })

  it('injects the same faults for the same seed, at about their rate', async () => {
    async function run(seed) {
      const { api } = await connect({}, [
        withFaults({ seed, faults: [{ type: 503, rate: 0.3 }, { type: 200 }] }),
      ])
      return Promise.all(
        times(500, () =>
          api.get('/').then(
            () => 0,
            () => 1,
          ),
        ),
      )
    }
    const first = await run(5)
    expect(await run(5)).toEqual(first)
    expect(await run(6)).not.toEqual(first)
    expect(first.filter(Boolean).length / 500).toBeCloseTo(0.3, 1)
  })
})

onBothTransports('case conversion of flat keys', (connect) => {
  const convert = () => [withCaseConversion({ exempt: ['metadata'] })]
  const flat = {
    createdAt__gte: '1',
    'filter[firstName]': 'a_B',
    'page.sizeHint': '2',
    'metadata[giftNote]': '3',
  }
  const names = ['created_at__gte', 'filter[first_name]', 'page.size_hint', 'metadata[giftNote]']

  it.each([
    ['an object', { query: flat }],
    ['URLSearchParams', { query: new URLSearchParams(flat) }],
    [
      'a serializer',
      {
        query: flat,
        querySerializer: (query) =>
          Object.entries(query)
            .map((pair) => pair.join('='))
            .join('&'),
      },
    ],
  ])('renames those of a query from %s', async (_, options) => {
    const { api, server } = await connect({}, convert())
    await api.get('/', options)
    const sent = new URLSearchParams((await server.received())[0].url.slice(1))
    expect([[...sent.keys()], [...sent.values()]]).toEqual([names, Object.values(flat)])
  })

  it("renames a form's, and leaves the caller's form as it is", async () => {
    const { api, server } = await connect({}, convert())
    const form = new FormData()
    for (const [name, value] of Object.entries(flat)) form.append(name, value)
    form.append('coverImage', new File(['x'], 'myCover.png'))
    await api.post('/', form)
    await api.post('/', new URLSearchParams(flat))
    await api.post('/', flat, { headers: { 'content-type': 'application/x-www-form-urlencoded' } })
    const [multipart, ...encoded] = (await server.received()).map(({ body }) => body)
    expect([...multipart.matchAll(/name="(.*?)"/g)].map(([, name]) => name)).toEqual([
      ...names,
      'cover_image',
      'myCover.png',
    ])
    expect(encoded.map((body) => [...new URLSearchParams(body).keys()])).toEqual([names, names])
    expect(form.has('coverImage')).toBe(true)
  })
})
