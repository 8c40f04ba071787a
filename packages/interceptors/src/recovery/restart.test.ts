import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { createClient, fetchTransport } from '@seawall/api-client'
import { attachToAxios, axiosTransport } from '@seawall/api-client/axios'
import { nodeTransport } from '@seawall/api-client/node'
import axios from 'axios'
import { it } from 'vitest'
import { connectionOf, recommended } from '../index.ts'
import { times } from '../../test/connect.ts'

const on = (transport) => (baseURL, interceptors) =>
  createClient({ baseURL, transport, interceptors })

const hosts = {
  fetch: on(fetchTransport()),
  axios: on(axiosTransport()),
  node: on(nodeTransport()),
  attachToAxios(baseURL, interceptors) {
    const instance = axios.create({ baseURL })
    attachToAxios(instance, interceptors)
    instance.interceptors.response.use(({ data }) => data)
    return instance
  },
}

it.concurrent.for(Object.keys(hosts))(
  'rides out a real restart on %s',
  async (host, { expect }) => {
    const orders = []
    const server = createServer((request, response) => {
      if (request.method === 'POST') orders.push(request.url)
      response.setHeader('content-type', 'application/json').end('"ok"')
    })
    const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const { port } = server.address()
    const interceptors = recommended()
    const api = hosts[host](`http://127.0.0.1:${port}`, interceptors)
    await api.get('/items')

    await stop()
    const reads = times(6, (id) => api.get(`/items/${id}`))
    await expect.poll(() => connectionOf(interceptors).state).toBe('recovering')
    const writes = [api.post('/plain', {}), api.post('/keyed', {}, { idempotencyKey: true })]
    await once(server.listen(port, '127.0.0.1'), 'listening')

    expect(await Promise.all([...reads, ...writes])).toEqual(Array(8).fill('ok'))
    expect(orders.sort()).toEqual(['/keyed', '/plain'])
    await stop()
  },
)

it.concurrent.for(Object.keys(hosts))(
  'beside a dead widget, checks out and keeps the later of two writes on %s',
  async (host, { expect, onTestFinished }) => {
    const drafts = []
    const server = createServer(async (request, response) => {
      const body = await text(request)
      const isDead = request.url === '/api/widget' || body.includes('old')
      if (!isDead && request.method === 'PUT') drafts.push(JSON.parse(body))
      response.writeHead(isDead ? 503 : 200, { 'content-type': 'application/json' }).end('"ok"')
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const interceptors = recommended()
    const api = hosts[host](`http://127.0.0.1:${server.address().port}`, interceptors)
    const leaving = new AbortController()

    const widget = api.get('/api/widget', { signal: leaving.signal }).catch(() => 'left')
    await expect.poll(() => connectionOf(interceptors).waiting).toBe(1)
    expect(await api.post('/api/checkout', {})).toBe('ok')
    leaving.abort()
    expect(await widget).toBe('left')

    let later
    const onEvent = () => (later ??= api.put('/api/draft', { text: 'new' }))
    const earlier = api.put('/api/draft', { text: 'old' }, { retry: { onEvent } })
    await expect(earlier).rejects.toMatchObject({ response: { status: 503 } })
    await later
    expect(drafts).toEqual([{ text: 'new' }])
  },
)
