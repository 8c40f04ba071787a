import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { createClient, fetchTransport } from '@seawall/api-client'
import { nodeTransport } from '@seawall/api-client/node'
import { serve } from '@seawall/test-support/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { VisitorCookies } from '../src/runtime/server/visitor-cookies.ts'
import { withCookies } from '../src/runtime/server/with-cookies.ts'

function pageEvent(headers, context = {}) {
  const req = Object.assign(new IncomingMessage(new Socket()), { headers })
  return { node: { req, res: new ServerResponse(req) }, headers: new Headers(headers), context }
}

const sentToBrowser = (event) => [event.node.res.getHeader('set-cookie') ?? []].flat()

describe('a cookie from http://api.internal/v1/auth/refresh, for www.shop.test', () => {
  const apart = 'https://api.shop.test/v2'
  test.each([
    ['/api', 'a=1; Path=/; HttpOnly; SameSite=Lax', 'a=1; Path=/; HttpOnly; SameSite=Lax'],
    ['/api', 'a=1; domain=api.internal; path=/', 'a=1; Path=/'],
    ['/api', 'a=1; Domain=.shop.test; Path=/', 'a=1; Path=/; Domain=shop.test'],
    ['/api', 'a=1; Domain=hop.test; Path=/', 'a=1; Path=/'],
    ['/api', 'a=1; Path=/v1/auth', 'a=1; Path=/api/auth'],
    ['/api', 'a=1; Path=/v1', 'a=1; Path=/api'],
    ['/api', 'a=1; Path=/v10', 'a=1; Path=/'],
    ['/api', 'a=1', 'a=1; Path=/api/auth'],
    ['/', 'a=1; Path=/v1', 'a=1; Path=/'],
    ['/api', 'a="x%3D=="; Path=/; Partitioned', 'a="x%3D=="; Path=/; Partitioned'],
    [apart, 'a=1; Path=/v1/auth; Domain=shop.test', 'a=1; Path=/v2/auth; Domain=shop.test'],
    [apart, 'a=1; Path=/v1/auth', 'a=1; Path=/'],
  ])('with the base %s, %s becomes %s', (browserBase, line, expected) => {
    const event = pageEvent({ host: 'www.shop.test:8443' })
    const cookies = new VisitorCookies(event, new URL('http://api.internal/v1'), browserBase)
    cookies.receive(line, 'http://api.internal/v1/auth/refresh')
    expect(sentToBrowser(event)).toEqual([expected])
  })
})

describe.each([
  ['fetch', fetchTransport()],
  ['undici', nodeTransport()],
])('on %s', (_, transport) => {
  /** Answers with the cookie that came, and does what the query says. */
  async function listen() {
    const server = await serve(({ url, headers }, response) => {
      const query = new URL(url, 'http://x').searchParams
      response.setHeader('set-cookie', query.getAll('set'))
      if (query.has('to')) return response.writeHead(302, { location: query.get('to') }).end()
      response.writeHead(Number(query.get('status') ?? 200), { 'content-type': 'text/plain' })
      response.end(headers.cookie ?? 'none')
    })
    onTestFinished(server.close)
    return server.url
  }

  async function render({ context, headers = {}, inner = [] } = {}) {
    const url = await listen()
    const event = pageEvent({ host: 'shop.test', cookie: 'a=0; b=0' }, context)
    event.node.res.setHeaders(new Headers(headers))
    const cookies = withCookies(url, new VisitorCookies(event, new URL(url), '/'))
    const api = createClient({ baseURL: url, transport, interceptors: [cookies, ...inner] })
    return { api, event, url }
  }

  test('cookies from an error serve later calls, the page, and the browser', async () => {
    const { api, event } = await render()
    const set = ['a=1; Path=/; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'c=1; Path=/']
    await expect(api.get('/', { query: { set, status: 401 } })).rejects.toThrow()
    expect(await api.get('/')).toBe('a=1; c=1; b=0')
    expect(event.headers.get('cookie')).toBe('a=1; c=1; b=0')
    expect(sentToBrowser(event)).toEqual(set)
  })

  test.each(['Max-Age=0', 'Expires=Thu, 01 Jan 1970 00:00:00 GMT'])(
    '%s removes one',
    async (end) => {
      const { api } = await render()
      await api.get('/', { query: { set: `a=; ${end}` } })
      expect(await api.get('/')).toBe('b=0')
    },
  )

  test('a cookie keeps to its path', async () => {
    const { api } = await render()
    await api.get('/', { query: { set: 'c=1; Path=/auth' } })
    expect([await api.get('/auth/x'), await api.get('/authors')]).toEqual([
      'c=1; a=0; b=0',
      'a=0; b=0',
    ])
  })

  test("a redirect's cookie goes with the next hop, and to the browser", async () => {
    const { api, event } = await render()
    expect(await api.get('/', { query: { set: 'a=1', to: '/next' } })).toBe('a=1; b=0')
    expect(sentToBrowser(event)).toEqual(['a=1; Path=/'])
  })

  test('another origin gets no cookie, and sets none', async () => {
    const [{ api, event, url }, other] = [await render(), await listen()]
    const answers = [
      await api.get(`${other}/?set=c=1`),
      await api.extend({ baseURL: other }).get('/?set=c=1'),
      await api.get('/', { query: { to: `${other}/?set=c=1` } }),
      await api.get('/', { query: { to: `${other}/?set=c=1&to=${url}` } }),
    ]
    expect(answers).toEqual(['none', 'none', 'none', 'none'])
    expect(sentToBrowser(event)).toEqual([])
  })

  test('a call that an interceptor sends elsewhere leaves the cookie behind', async () => {
    const url = `${await listen()}/`
    const { api } = await render({ inner: [(request, next) => next({ ...request, url })] })
    expect(await api.get('/')).toBe('none')
  })

  test('a call can go without cookies, or with its own', async () => {
    const { api, event } = await render()
    expect(await api.get('/?set=c=1', { credentials: 'omit' })).toBe('none')
    expect(await api.get('/?set=c=1', { headers: { cookie: 'own=1' } })).toBe('own=1')
    expect(sentToBrowser(event)).toEqual([])
  })

  test.each([
    [{ context: { cache: {} } }, 'none'],
    [{ context: { _nitro: { routeRules: { isr: true } } } }, 'none'],
    [{ headers: { 'cache-control': 's-maxage=60' } }, 'none'],
    [{ headers: { 'surrogate-control': 'max-age=60' } }, 'none'],
    [{ headers: { 'netlify-cdn-cache-control': 'public' } }, 'none'],
    [{ headers: { 'cache-control': 'max-age=60' } }, 'none'],
    [{ headers: { 'cache-control': 'private, max-age=60' } }, 'a=0; b=0'],
    [{ headers: { 'cache-control': 'max-age=0' } }, 'a=0; b=0'],
  ])('a page with %j sends %s', async (page, sent) => {
    const { api, event } = await render(page)
    expect(await api.get('/?set=c=1')).toBe(sent)
    expect(sentToBrowser(event)).toEqual(sent === 'none' ? [] : ['c=1; Path=/'])
  })
})
