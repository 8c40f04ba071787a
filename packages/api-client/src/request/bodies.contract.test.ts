import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { again, inBrowser, onEveryTransport } from '../../test/transports.ts'

const json = { headers: { 'Content-Type': 'application/json' } }

onEveryTransport('request bodies', (connect) => {
  it.each([
    [{ a: [1, 'é'] }, '{"a":[1,"é"]}', 'application/json'],
    [false, 'false', 'application/json'],
    ['words', 'words', 'text/plain;charset=UTF-8'],
    [new URLSearchParams({ q: 'a b' }), 'q=a%20b', 'application/x-www-form-urlencoded'],
    [new Blob(['a,b'], { type: 'text/csv' }), 'a,b', 'text/csv'],
    [new TextEncoder().encode('_raw').subarray(1), 'raw', 'application/octet-stream'],
    [undefined, '', undefined],
  ])('encodes %o', async (value, body, type) => {
    const { api, last } = await connect()
    await api.post('/', value)
    const sent = await last()
    expect([sent.body, sent.headers['content-type']]).toEqual([body, type])
  })

  it('keeps a declared type on bytes', async () => {
    const { api, last } = await connect()
    await api.patch('/', new Blob(['a'], { type: 'text/plain' }), {
      headers: { 'content-type': 'application/offset+octet-stream' },
    })
    expect((await last()).headers['content-type']).toBe('application/offset+octet-stream')
  })

  it.each([json, { headers: { 'content-type': 'multipart/form-data' } }])(
    'sends FormData with its boundary, despite %j',
    async (options) => {
      const { api, last } = await connect({}, options)
      const form = new FormData()
      form.append('note', 'two\nlines')
      form.append('file', new File(['hello'], '보고서 "1".txt', { type: 'text/plain' }))
      await api.post('/', form)
      const { body, headers } = await last()
      const parsed = await new Response(body, { headers }).formData()
      expect(parsed.get('note')).toBe('two\r\nlines')
      expect(decodeURIComponent(parsed.get('file').name)).toBe('보고서 "1".txt')
      expect(await parsed.get('file').text()).toBe('hello')
    },
  )

  it('sends the first bytes on every attempt, whatever the caller does to its object', async () => {
    const { api, server } = await connect([{ status: 500 }, {}, { status: 500 }, {}], {
      interceptors: [again],
    })
    const order = { qty: 1 }
    const form = new FormData()
    form.append('qty', '1')
    const calls = api.put('/', order)
    order.qty = 2
    await calls
    const formCall = api.put('/', form)
    form.append('late', '1')
    await formCall
    const [a, b, c, d] = (await server.received()).map(({ body }) => body)
    expect([a, b]).toEqual(['{"qty":1}', '{"qty":1}'])
    expect(d).toBe(c)
    expect(d).not.toContain('late')
  })

  it('shows interceptors the body unencoded, first outermost, and sends what they make', async () => {
    const add = (mark) => (request, next) => next({ ...request, body: [...request.body, mark] })
    const { api, last } = await connect({}, { interceptors: [add('a'), add('b')] })
    await api.extend({ interceptors: [add('c')] }).post('/', [])
    expect((await last()).body).toBe('["a","b","c"]')
  })

  // A browser streams an upload over HTTP/2 only, so there the first attempt fails without an answer.
  it('never replays a stream, and gives the first error', async () => {
    const { api, server } = await connect({ status: 503 }, { interceptors: [again] })
    const error = await failure(api.put('/', new Blob(['once']).stream()))
    expect(error.status).toBe(inBrowser ? 0 : 503)
    expect((await server.received()).map(({ body }) => body)).toEqual(inBrowser ? [] : ['once'])
  })

  it.each([200, 401])('reports upload progress to the end, with a %i answer', async (status) => {
    const { api, last } = await connect({ status, json: {} })
    const events = []
    const body = new Blob(['x'.repeat(300_000)])
    const result = await api
      .request({ method: 'POST', url: '/', body, onUploadProgress: (event) => events.push(event) })
      .catch((error) => error)
    expect(result.status).toBe(status)
    expect(events.at(-1)).toEqual({ loaded: 300_000, total: 300_000, percent: 100 })
    expect((await last()).body).toHaveLength(300_000)
  })
})
