import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import * as zlib from 'node:zlib'
import { failure } from '@seawall/test-support'
import { Agent, Client, MockAgent, Pool } from 'undici'
import { expect, it, onTestFinished } from 'vitest'
import { listen, redirectTo } from '../../test/servers.ts'
import { listenWithTls } from '../../test/tls.ts'
import { createClient } from '../index.ts'
import { nodeTransport } from './transport.ts'

const api = createClient({ transport: nodeTransport() })
const json = '{"a":"é"}'
const encoded = (coding, bytes) =>
  listen((_, response) => response.setHeader('content-encoding', coding).end(bytes))

it.each([
  ['gzip', zlib.gzipSync(json)],
  ['deflate', zlib.deflateSync(json)],
  ['deflate', zlib.deflateRawSync(json)],
  ['br', zlib.brotliCompressSync(json)],
  ['zstd', zlib.zstdCompressSync(json)],
  ['GZIP, br', zlib.brotliCompressSync(zlib.gzipSync(json))],
  ['identity', json],
  ['utf-8', json],
])('reads an answer encoded as %s', async (coding, bytes) => {
  const { url } = await encoded(coding, bytes)
  expect(await api.get(url)).toEqual({ a: 'é' })
  expect(await new Response(await api.get(url, { responseType: 'stream' })).text()).toBe(json)
  expect(await api.head(url)).toBeUndefined()
})

it('gives a real signal to a transport that wraps it', async () => {
  const { url } = await encoded('identity', json)
  const inner = nodeTransport()
  const signals = []
  const outer = (request) => (signals.push(request.signal), inner(request))
  await createClient({ transport: Object.assign(outer, inner) }).get(url)
  expect(signals).toEqual([expect.any(AbortSignal)])
})

it('drops the connection when a time limit ends a request that was redirected', async () => {
  let dropped
  const silent = await listen((request) => (dropped = once(request.socket, 'close')))
  const first = await listen((_, response) =>
    response.writeHead(302, { location: silent.url }).end(),
  )
  expect((await failure(api.get(first.url, { timeout: 1000 }))).kind).toBe('timeout')
  await expect(dropped).resolves.toEqual([false])
})

it('refuses compressed data that is cut off, or in too many layers', async () => {
  const cut = await encoded('gzip', zlib.gzipSync('x'.repeat(9000)).subarray(0, 20))
  expect((await failure(api.get(cut.url))).kind).toBe('network')
  const layered = await encoded(Array(6).fill('gzip').join(), 'x')
  expect((await failure(api.get(layered.url))).message).toContain('layers')
})

it('holds the server back while a stream is not read', async () => {
  const pieces = 1024
  let written = 0
  const { url } = await listen(async (_, response) => {
    for (; written < pieces; written++)
      if (!response.write(Buffer.alloc(2 ** 16))) await once(response, 'drain')
    response.end()
  })
  const stream = await api.get(url, { responseType: 'stream' })
  await sleep(200)
  expect(written).toBeLessThan(pieces / 2)
  let size = 0
  for await (const chunk of stream) size += chunk.length
  expect(size).toBe(pieces * 2 ** 16)
})

it('knows whether a call that timed out had left', async () => {
  const sockets = []
  const silent = createServer((socket) => sockets.push(socket))
  await once(silent.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => silent.close() && sockets.forEach((socket) => socket.destroy()))
  for (const limit of [{ timeout: 30 }, { deadline: 30 }]) {
    const error = await failure(api.post(`https://127.0.0.1:${silent.address().port}`, {}, limit))
    expect(error).toMatchObject({ kind: 'timeout', outcomeUnknown: false })
  }
  const controller = new AbortController()
  const { url } = await listen(() => controller.abort())
  const error = await failure(api.post(url, {}, { signal: controller.signal }))
  expect([error.unsent, error.outcomeUnknown]).toEqual([undefined, true])
})

it('never sends a call that was aborted while it waited for a connection', async () => {
  const dispatcher = new Agent({ connections: 1 })
  onTestFinished(() => dispatcher.destroy())
  const held = Promise.withResolvers()
  const { url, received } = await listen((_, response, count) =>
    count === 1 ? held.resolve(response) : response.end(),
  )
  const queued = createClient({ baseURL: url, transport: nodeTransport({ dispatcher }) })
  const first = queued.post('/1')
  const response = await held.promise
  expect(await failure(queued.post('/2', {}, { timeout: 20 }))).toMatchObject({ unsent: true })
  response.end()
  await first
  await queued.post('/3')
  expect(received.map((request) => request.url)).toEqual(['/1', '/3'])
})

it('sends a stream only once, so follows no 307 with it', async () => {
  const { url } = await listen(redirectTo('/again', 307))
  expect((await failure(api.post(url, new Blob(['a']).stream()))).message).toContain('only once')
})

it('passes over early hints, and keeps every cookie and header byte', async () => {
  const { url } = await listen((_, response) => {
    response.writeEarlyHints({ link: '</a.css>; rel=preload' })
    response.writeHead(200, { 'set-cookie': ['a=1', 'b=2'], 'x-name': 'caf\xc3\xa9' }).end()
  })
  const { status, headers } = await api.request({ url })
  expect([status, headers.getSetCookie(), headers.get('x-name')]).toEqual([
    200,
    ['a=1', 'b=2'],
    'caf\xc3\xa9',
  ])
})

it('takes a dispatcher, for TLS and for mocks', async () => {
  const { url, cert } = await listenWithTls()
  const trusting = new Agent({ connect: { ca: cert, checkServerIdentity: () => undefined } })
  onTestFinished(() => trusting.destroy())
  expect(await api.get(url, { transport: nodeTransport({ dispatcher: trusting }) })).toBe('secure')

  const mock = new MockAgent()
  mock.disableNetConnect()
  mock
    .get('http://127.0.0.1:9')
    .intercept({ path: '/a', method: 'POST', body: '[1]' })
    .reply(200, { id: 1 })
  const transport = nodeTransport({ dispatcher: mock })
  expect(await api.post('http://127.0.0.1:9/a', [1], { transport })).toEqual({ id: 1 })
  expect(transport.settings()).toEqual([mock])
})

it.each([
  ['{"a":1}', { a: 1 }],
  ['bytes', new TextEncoder().encode('bytes')],
])("shows a mock's matcher the body %s under onUploadProgress", async (matched, body) => {
  const dispatcher = new MockAgent()
  dispatcher.disableNetConnect()
  const matches = (sent) => String(sent) === matched
  dispatcher
    .get('http://127.0.0.1:9')
    .intercept({ path: '/', method: 'PUT', body: matches })
    .reply(200, 'ok')
  const percents = []
  const options = {
    transport: nodeTransport({ dispatcher }),
    onUploadProgress: ({ percent }) => percents.push(percent),
  }
  expect(await api.put('http://127.0.0.1:9/', body, options)).toBe('ok')
  expect(percents).toEqual([100])
})

it.each([Pool, Client])(
  'asks a dispatcher for one origin for no other (%#)',
  async (Dispatcher) => {
    const other = await listen((_, response) => response.end())
    const own = await listen((request, response) =>
      redirectTo(request.url === '/' ? '/own' : `${other.url}/other`)(request, response),
    )
    const dispatcher = new Dispatcher(own.url)
    onTestFinished(() => dispatcher.destroy())
    const error = await failure(api.get(own.url, { transport: nodeTransport({ dispatcher }) }))
    expect(error).toMatchObject({ permanent: true, message: expect.stringContaining('one origin') })
    expect(own.received.map(({ url }) => url)).toEqual(['/', '/own'])
  },
)
