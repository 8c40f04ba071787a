// What must work under both test tools. The server is on loopback, so every byte is really sent.
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { createClient } from '@seawall/api-client'
import { createSession, recommended, withCache } from '@seawall/interceptors'

export function describeScenarios({ test, expect, beforeAll, afterAll }) {
  const received = []
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    const body = await text(request)
    if (method !== 'OPTIONS') received.push({ url, body })
    const isRefused = url === '/me' && headers.authorization !== 'Bearer new'
    response.writeHead(isRefused ? 401 : 200, {
      'content-type': 'application/json',
      'access-control-allow-origin': '*',
      'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    })
    response.end(JSON.stringify(url === '/refresh' ? { accessToken: 'new' } : { url, name: '김' }))
  })
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  afterAll(() => server.close().closeAllConnections())

  const bodiesSentTo = (path) => received.filter(({ url }) => url === path).map(({ body }) => body)
  const createApi = (options) =>
    createClient({
      baseURL: `http://127.0.0.1:${server.address().port}`,
      interceptors: recommended(options),
    })

  function createForm() {
    const form = new FormData()
    form.append('file', new File(['hello'], 'a.txt'))
    return form
  }

  test('the entry for Node can be imported', async () => {
    expect(await import('@seawall/api-client/node')).toHaveProperty('nodeTransport')
  })

  test('a call sends and reads JSON', async () => {
    expect(await createApi().post('/orders', { n: 1 })).toEqual({ url: '/orders', name: '김' })
    expect(bodiesSentTo('/orders')).toEqual(['{"n":1}'])
  })

  test('reads are shared and cached, and each caller has its own copy', async () => {
    const api = createApi({ cache: withCache({ scope: () => 'guest' }) })
    const read = () => api.get('/products', { cache: { ttl: 60_000 } })
    const [first, second] = await Promise.all([read(), read()])
    first.name = 'changed'
    expect([second.name, (await read()).name]).toEqual(['김', '김'])
    expect(bodiesSentTo('/products')).toHaveLength(1)
  })

  test('a session refreshes once for two calls', async () => {
    const session = createSession({ refresh: () => createApi().post('/refresh') })
    await session.signIn({ accessToken: 'old' })
    const api = createApi({ auth: session })
    const answers = await Promise.all([api.get('/me'), api.post('/me')])
    expect(answers.map(({ url }) => url)).toEqual(['/me', '/me'])
    expect(bodiesSentTo('/refresh')).toHaveLength(1)
  })

  test.each([
    ['form', createForm],
    ['blob', () => new Blob(['hello'])],
    ['json', () => ({ text: 'hello' })],
  ])('a %s is sent whole, with its progress watched or not', async (kind, createBody) => {
    const events = []
    const onUploadProgress = (event) => events.push(event)
    await createApi().post(`/${kind}`, createBody(), { onUploadProgress })
    await createApi().post(`/${kind}`, createBody())
    expect(bodiesSentTo(`/${kind}`)).toEqual(Array(2).fill(expect.stringContaining('hello')))
    expect(events).not.toEqual([])
  })
}
