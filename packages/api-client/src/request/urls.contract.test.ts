import { failure, script } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { createClient } from '../index.ts'
import { inBrowser, onEveryTransport } from '../../test/transports.ts'

onEveryTransport('URLs and headers', (connect, transport) => {
  it.each([
    ['/api/v1', '/users', '/api/v1/users'],
    ['/api/v1', 'users', '/api/v1/users'],
    ['/api/v1/', '/users', '/api/v1/users'],
    ['/api/v1', '', '/api/v1'],
    ['/api/v1', 'users:batch', '/api/v1/users:batch'],
    ['/api/v1?v=2', '/users?a=1#top', '/api/v1/users?v=2&a=1'],
  ])('joins %s and %s', async (base, url, expected) => {
    const { api, server, last } = await connect()
    await api.extend({ baseURL: server.url + base }).get(url)
    expect((await last()).url).toBe(expected)
  })

  it('merges a query into the URL, and replaces a name that is given twice', async () => {
    const { api, last } = await connect()
    await api.get('/users?role=admin&page=1', { query: { page: 2 } })
    expect((await last()).url).toBe('/users?role=admin&page=2')
  })

  it('encodes a path parameter as one segment', async () => {
    const { api, last } = await connect()
    await api.get('/files/{name}/v/{n}', { path: { name: 'a/b?c#d 한', n: 0 } })
    expect((await last()).url).toBe('/files/a%2Fb%3Fc%23d%20%ED%95%9C/v/0')
  })

  it.each(['..', '.', '', undefined, null, {}])('refuses the path parameter %j', async (id) => {
    const { api, server } = await connect()
    const error = await failure(api.delete('/users/{id}', { path: { id } }))
    expect(error).toMatchObject({ kind: 'setup', status: 0, outcomeUnknown: false })
    expect(error.message).toContain('"id"')
    expect(await server.received()).toEqual([])
  })

  it.each([
    [undefined, 'tag=a&tag=b%2Cc'],
    ['brackets', 'tag%5B%5D=a&tag%5B%5D=b%2Cc'],
    ['comma', 'tag=a,b%2Cc'],
  ])('writes a query with arrayFormat %s', async (arrayFormat, tags) => {
    const { api, last } = await connect({}, { arrayFormat })
    const query = {
      tag: ['a', null, 'b,c'],
      at: new Date(0),
      no: null,
      gone: undefined,
      off: false,
      n: 0,
      q: 'a b&c+',
    }
    await api.get('/', { query })
    expect((await last()).url).toBe(
      `/?${tags}&at=1970-01-01T00%3A00%3A00.000Z&off=false&n=0&q=a%20b%26c%2B`,
    )
  })

  it('merges headers whatever their case, and drops one that is null', async () => {
    const { api, last } = await connect({}, { headers: { 'X-A': '1', 'X-B': '1', 'X-C': '1' } })
    await api
      .extend({ headers: { 'x-a': '2' } })
      .get('/', { headers: { 'X-b': null, 'x-c': undefined } })
    const { headers } = await last()
    expect([headers['x-a'], headers['x-b'], headers['x-c']]).toEqual(['2', undefined, '1'])
    expect(headers.accept).toMatch(/^application\/json/)
  })

  it("keeps the client's headers from another origin", async () => {
    const foreign = await script({})
    const api = createClient({
      baseURL: 'http://127.0.0.1:1/',
      headers: { 'x-api-key': 'secret' },
      transport,
    })
    await api.get(foreign.url, { headers: { 'x-own': '1' } })
    const [{ headers }] = await foreign.received()
    expect(headers).not.toHaveProperty('x-api-key')
    expect(headers['x-own']).toBe('1')
  })

  it('resolves a relative baseURL against the page, and fails at the call without one', async () => {
    const seen = (request) => Promise.resolve({ status: 200, data: request.url })
    const call = createClient({ baseURL: '/api', interceptors: [seen] }).get('/x')
    if (inBrowser) expect(await call).toBe(`${location.origin}/api/x`)
    else
      expect(await failure(call)).toMatchObject({
        kind: 'setup',
        message: expect.stringMatching(/baseURL/),
      })
  })

  const cycle = {}
  cycle.self = cycle
  it.each([
    ['url', { url: 'http://' }],
    ['url', { url: 'ftp://127.0.0.1/x' }],
    ['url', { url: undefined }],
    ['timeout', { timeout: -1 }],
    ['timeout', { timeout: NaN }],
    ['timeout', { timeout: '5' }],
    ['deadline', { deadline: 0 }],
    ['maxResponseSize', { maxResponseSize: -5 }],
    ['responseType', { responseType: 'xml' }],
    ['signal', { signal: new AbortController() }],
    ['schema', { schema: {} }],
    ['query', { query: { at: new Date(NaN) } }],
    ['x-name', { headers: { 'x-name': 'a\r\nx-more: b' } }],
    ['x-name', { headers: { 'x-name': '한' } }],
    ['body', { body: cycle }],
    ['body', { body: { id: 1n } }],
    ['body', { body: new Map() }],
    ['body', { method: 'GET', body: {} }],
  ])('names a bad %s in a setup error (%#)', async (name, options) => {
    const { api, server } = await connect()
    const error = await failure(api.request({ method: 'POST', url: '/', ...options }))
    expect(error).toMatchObject({ kind: 'setup', code: 'SETUP_ERROR', outcomeUnknown: false })
    expect(error.message).toContain(name)
    expect(await server.received()).toEqual([])
  })
})
