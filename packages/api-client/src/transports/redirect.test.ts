import { failure } from '@seawall/test-support'
import { freePort, serve } from '@seawall/test-support/node'
import axios from 'axios'
import { describe, expect, it, onTestFinished } from 'vitest'
import { listen, redirectTo } from '../../test/servers.ts'
import { axiosHasFetch, onEveryTransport } from '../../test/transports.ts'
import { attachToAxios, axiosTransport } from '../axios.ts'
import { createClient, paginate, wrapFetch } from '../index.ts'
import { nodeTransport } from '../node.ts'

const secrets = { authorization: 'Bearer a', cookie: 'sid=b', 'x-api-key': 'c' }

const viaClient = (transport) => (interceptors) => (url, method, body) =>
  createClient({ transport, interceptors }).request({ url, method, body })
const viaAttached = (adapter) => (interceptors) => (url, method, data) => {
  const instance = axios.create({ adapter })
  attachToAxios(instance, interceptors)
  return instance.request({ url, method, data })
}
const hosts = [
  ['fetch', viaClient()],
  ['undici', viaClient(nodeTransport())],
  ['axios', viaClient(axiosTransport())],
  ['an attached instance', viaAttached('http')],
  ['wrapFetch', (list) => (url, method, body) => wrapFetch(list)(url, { method, body })],
  ...(axiosHasFetch
    ? [
        ["axios's fetch adapter", viaClient(axiosTransport(axios.create({ adapter: 'fetch' })))],
        ['an attached fetch adapter', viaAttached('fetch')],
      ]
    : []),
]

describe.each([
  ['fetch', undefined],
  ['undici', nodeTransport()],
])('onRedirect, on %s', (_, transport) => {
  it("sees a redirect's headers, and gives those of the next request", async () => {
    const server = await serve((request, response) => {
      if (request.url === '/to') return response.end(request.headers.cookie)
      response.writeHead(302, { location: '/to', 'set-cookie': 'a=1' }).end()
    })
    onTestFinished(server.close)
    const seen = []
    function onRedirect(answer, next) {
      seen.push(answer.url, next.url)
      return { ...next.headers, cookie: answer.headers.get('set-cookie') }
    }
    const interceptors = [(request, next) => next({ ...request, onRedirect })]
    const client = createClient({ baseURL: server.url, transport, interceptors })
    expect(await client.get('/from', { responseType: 'text' })).toBe('a=1')
    expect(seen).toEqual([`${server.url}/from`, `${server.url}/to`])
  })
})

describe.each(hosts)('redirects, on %s', (_, host) => {
  /** Signs a call, and gives its end as an interceptor sees it. */
  async function send(url, method = 'GET', body) {
    let seen
    const sign = async (request, next) => {
      const headers = { ...request.headers, ...secrets, 'x-plain': '1' }
      const sending = next({ ...request, headers, credentialHeaders: ['x-api-key'] })
      seen = await sending.catch((error) => error)
      return sending
    }
    await host([sign])(url, method, body).catch(() => undefined)
    return seen
  }

  it('leaves credentials behind, also when a redirect leads back', async () => {
    const other = await listen((_, response) => redirectTo(`${home.url}/a`)(_, response))
    const home = await listen((_, response, count) =>
      count === 1 ? redirectTo(other.url)(_, response) : response.writeHead(401).end(),
    )
    const error = await send(`${home.url}/a`)
    expect(error.response).toMatchObject({ status: 401, url: `${home.url}/a`, redirected: true })
    expect(home.received[0].headers).toMatchObject(secrets)
    for (const { headers } of [other.received[0], home.received[1]]) {
      expect(Object.keys(secrets).filter((name) => name in headers)).toEqual([])
      expect(headers['x-plain']).toBe('1')
    }
  })

  it.each([
    [302, 'POST', 'GET', ''],
    [303, 'PUT', 'GET', ''],
    [302, 'PUT', 'PUT', 'qty'],
    [307, 'POST', 'POST', 'qty'],
  ])(
    'keeps them within the origin, where %i turns %s into %s',
    async (status, first, method, body) => {
      const { url, received } = await listen((_, response, count) =>
        count === 1 ? redirectTo('/new?a=1#top', status)(_, response) : response.end(),
      )
      expect(await send(url, first, 'qty')).toMatchObject({
        url: `${url}/new?a=1`,
        redirected: true,
      })
      expect(received[1]).toMatchObject({ method, body, headers: secrets })
    },
  )

  it("gives the request's own URL when there was no redirect", async () => {
    const { url } = await listen((_, response) => response.end())
    const response = await send(`${url}/a%20b?q=1`)
    expect(response.url).toBe(`${url}/a%20b?q=1`)
    expect(response.redirected).toBeUndefined()
  })

  it('never calls a write unsent when only its redirect found nobody', async () => {
    const nowhere = `http://127.0.0.1:${await freePort()}/`
    const error = await send((await listen(redirectTo(nowhere, 303))).url, 'POST', 'qty')
    expect([error.kind, error.unsent, error.outcomeUnknown]).toEqual(['network', undefined, true])
    expect(await send(nowhere, 'POST', 'qty')).toMatchObject({
      unsent: true,
      outcomeUnknown: false,
    })
  })

  it('names a loop, which repeating cannot mend', async () => {
    const { url, received } = await listen(redirectTo('/'))
    expect(await send(url)).toMatchObject({
      permanent: true,
      message: expect.stringMatching(/loop/),
    })
    expect(received.length).toBeLessThanOrEqual(22)
  })

  it('refuses a redirect to another protocol', async () => {
    const error = await send((await listen(redirectTo('ftp://127.0.0.1/'))).url)
    expect(error).toMatchObject({ permanent: true, message: expect.stringMatching(/redirect/) })
  })
})

onEveryTransport('redirects and a client', (_, transport) => {
  it("keeps the client's own headers to its origin, but for the body's type", async () => {
    const other = await listen((_, response) => response.end())
    const { url } = await listen(redirectTo(other.url, 307))
    const headers = { 'X-Tenant-Key': 'secret', 'content-type': 'application/vnd.a+json' }
    await createClient({ baseURL: url, headers, transport }).post('/', { a: 1 })
    expect(other.received[0].headers).not.toHaveProperty('x-tenant-key')
    expect(other.received).toMatchObject([
      { body: '{"a":1}', headers: { 'content-type': 'application/vnd.a+json' } },
    ])
  })

  it('does not trust the origin that a list was redirected to', async () => {
    const other = await listen((_, response, count) =>
      response.end(JSON.stringify({ results: [count], next: count === 1 ? '/2' : null })),
    )
    const { url } = await listen(redirectTo(other.url))
    const api = createClient({ transport, headers: { 'x-api-key': 'c' } })
    const pages = paginate(api, url, { headers: { authorization: 'a' } })
    expect(await Array.fromAsync(pages)).toEqual([1, 2])
    const sent = other.received.flatMap(({ headers }) => [
      headers.authorization,
      headers['x-api-key'],
    ])
    expect(sent).toEqual(Array(4).fill(undefined))
  })

  it('obeys fetchOptions.redirect', async () => {
    const { url, received } = await listen(redirectTo('/next'))
    const api = createClient({ transport, fetchOptions: { redirect: 'error' } })
    const manual = await api.request({ url, fetchOptions: { redirect: 'manual' } })
    expect([manual.status, manual.headers.get('location')]).toEqual([302, '/next'])
    const refused = await failure(api.get(url, { fetchOptions: { priority: 'low' } }))
    expect(refused).toMatchObject({ permanent: true, message: expect.stringMatching(/redirect/) })
    expect(received).toHaveLength(2)
  })
})
