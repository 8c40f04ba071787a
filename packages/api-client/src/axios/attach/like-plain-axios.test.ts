import { Agent } from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { failure } from '@seawall/test-support'
import axios from 'axios'
import { expect, it } from 'vitest'
import { listen, redirectTo, trickle } from '../../../test/servers.ts'
import { again } from '../../../test/transports.ts'
import { attachToAxios } from './attach.ts'

const routes = {
  '/': (_, response) =>
    response
      .writeHead(200, 'Fine', { 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] })
      .end('{"id": 9007199254740993, "name": "é"}'),
  '/broken': (_, response) => response.setHeader('content-type', 'application/json').end('{"a":'),
  '/empty': (_, response) => response.writeHead(204).end(),
  '/same': (_, response) => response.writeHead(304).end(),
  '/missing': (_, response) => response.writeHead(404).end('{"message":"No"}'),
  '/crash': (_, response) => response.writeHead(500).end('oops'),
  '/gzip': (_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync('zipped')),
  '/moved': redirectTo('/'),
  '/kept': redirectTo('/', 307),
  '/loop': redirectTo('/loop'),
  '/hang': () => undefined,
  '/drop': (_, response) => response.destroy(),
  '/cut': (_, response) =>
    response.setHeader('content-length', 9).write('a', () => response.socket.end()),
  '/slow': (_, response) => trickle(response.writeHead(200), 40, 25),
}

const serveRoutes = () =>
  listen((request, response) => {
    response.sendDate = false
    routes[new URL(request.url, 'http://a').pathname](request, response)
  })

function form() {
  const data = new FormData()
  data.append('file', new File(['hello'], 'a.txt'))
  return data
}

function cancelled(after) {
  const { token, cancel } = axios.CancelToken.source()
  setTimeout(() => cancel('Left the page'), after)
  return token
}

const post = (data, more) => ({ method: 'post', data, ...more })
const typed = (type) => ({ headers: { 'Content-Type': type } })
const echoAdapter = async (config) => ({
  status: 200,
  headers: {},
  config,
  data: { url: config.url, baseURL: config.baseURL, params: config.params },
})

/** Each gives a new config, for the server at `origin`. */
const cases = {
  'a GET': () => ({}),
  'a HEAD': () => ({ method: 'head' }),
  'a GET with data': () => ({ data: { a: 1 } }),
  'a DELETE with data': () => ({ method: 'delete', data: { a: 1 } }),
  'a POST without data': () => post(undefined),
  'a POST of null': () => post(null, typed('application/json')),
  'JSON text with spaces': () => post('{ "id": 9007199254740993 }', typed('application/json')),
  'JSON that Seawall would refuse': () => post({ a: NaN, b: new Map() }),
  text: () => post('a=1'),
  URLSearchParams: () => post(new URLSearchParams('a=b c')),
  'a URL-encoded object': () =>
    post({ a: [1, { b: 2 }] }, typed('application/x-www-form-urlencoded')),
  'a multipart object': () => post({ a: [1], b: Buffer.from('x') }, typed('multipart/form-data')),
  formSerializer: () =>
    post({ a: { b: 1 } }, { ...typed('multipart/form-data'), formSerializer: { dots: true } }),
  FormData: () => post(form()),
  'a Buffer': () => post(Buffer.from([0, 255])),
  'a Blob': () => post(new Blob(['a'], { type: 'text/csv' })),
  'a Node stream': () => post(Readable.from(['a', 'b'])),
  transformRequest: () => post({ a: 1 }, { transformRequest: [(data) => `<${data.a}>`] }),
  transformResponse: () => ({
    transformResponse: [(raw, headers, status) => [raw, headers['content-type'], status]],
  }),
  params: () => ({
    url: '/?x=1#top',
    params: { a: [1, 2], at: new Date(0), q: "it's [é]", no: null },
  }),
  paramsSerializer: () => ({ params: { a: 1 }, paramsSerializer: { serialize: () => 'a=b|c' } }),
  headers: () => ({
    headers: {
      'X-Case': 'Kept',
      'X-List': ['a', 'b'],
      'X-Number': 0,
      'User-Agent': false,
      Accept: null,
    },
  }),
  'a header outside Latin-1': () => ({ headers: { 'X-Name': '한' } }),
  'no Content-Type': () => post('a', typed(false)),
  auth: () => ({
    auth: { username: 'é', password: 'p:w' },
    headers: { Authorization: 'Bearer a' },
  }),
  'a user in the URL': (origin) => ({ url: origin.replace('//', '//ann:pw@') }),
  'a data: URL': () => ({ baseURL: '', url: 'data:text/plain;base64,YQ==' }),
  'an unknown protocol': () => ({ baseURL: '', url: 'ftp://127.0.0.1/' }),
  'a relative URL without a base': () => ({ baseURL: '', url: '/a' }),
  'a mock adapter with a relative URL': () => ({
    baseURL: '/api',
    url: 'a',
    params: { b: 1 },
    adapter: echoAdapter,
  }),
  'a mock adapter that rejects': () => ({
    adapter: () => Promise.reject(new RangeError('No handler')),
  }),
  arraybuffer: () => ({ responseType: 'arraybuffer' }),
  'arraybuffer and an error': () => ({ url: '/missing', responseType: 'arraybuffer' }),
  'text as responseType': () => ({ responseType: 'text' }),
  stream: () => ({ responseType: 'stream' }),
  'stream and an error': () => ({ url: '/missing', responseType: 'stream' }),
  responseEncoding: () => ({ responseEncoding: 'latin1' }),
  'broken JSON': () => ({ url: '/broken' }),
  'strict JSON parsing': () => ({
    url: '/broken',
    responseType: 'json',
    transitional: { silentJSONParsing: false },
  }),
  204: () => ({ url: '/empty' }),
  304: () => ({ url: '/same' }),
  404: () => ({ url: '/missing' }),
  500: () => ({ url: '/crash' }),
  'validateStatus that accepts': () => ({ url: '/crash', validateStatus: null }),
  'validateStatus that refuses': () => ({ validateStatus: (status) => status === 201 }),
  gzip: () => ({ url: '/gzip' }),
  decompress: () => ({ url: '/gzip', decompress: false, responseType: 'arraybuffer' }),
  'a redirect': () => post({ a: 1 }, { url: '/moved' }),
  'a 307': () => post({ a: 1 }, { url: '/kept' }),
  'maxRedirects of 0': () => ({ url: '/moved', maxRedirects: 0 }),
  maxRedirects: () => ({ url: '/loop', maxRedirects: 2 }),
  beforeRedirect: () => ({
    url: '/moved',
    beforeRedirect: ({ headers }) => (headers['X-Hop'] = '1'),
  }),
  maxContentLength: () => ({ maxContentLength: 5 }),
  maxBodyLength: () => post('0123456789', { maxBodyLength: 5 }),
  maxRate: () => post('abc', { maxRate: 1e6 }),
  timeout: () => ({ url: '/hang', timeout: 200 }),
  'timeout as text': () => ({ timeout: '5000' }),
  'timeout and a download that flows': () => ({ url: '/slow', timeout: 800 }),
  timeoutErrorMessage: () => ({
    url: '/hang',
    timeout: 200,
    timeoutErrorMessage: 'Slow',
    transitional: { clarifyTimeoutError: true },
  }),
  signal: () => ({ url: '/hang', signal: AbortSignal.timeout(200) }),
  cancelToken: () => ({ url: '/hang', cancelToken: cancelled(200) }),
  'a dropped connection': () => ({ url: '/drop' }),
  'a cut body': () => ({ url: '/cut' }),
  httpAgent: () => ({ httpAgent: new Agent({ keepAlive: false }) }),
  proxy: (origin) => ({
    url: 'http://127.0.0.1:1/moved',
    proxy: {
      protocol: 'http',
      host: '127.0.0.1',
      port: new URL(origin).port,
      auth: { username: 'a', password: 'b' },
    },
  }),
  'the fetch adapter': () => post({ a: 1 }, { url: '/kept', adapter: ['fetch', 'http'] }),
}

async function viewOfResponse({ status, statusText, headers, data }) {
  return { status, statusText, headers: { ...headers }, data: data?.pipe ? await text(data) : data }
}

async function viewOfError(error) {
  const { name, message, status, response } = error
  // Older versions of axios have no code for a refused status below 400.
  const code = error.code ?? (response && 'ERR_BAD_RESPONSE')
  const kind = [axios.isAxiosError(error), axios.isCancel(error), !!error.request]
  return {
    name,
    code,
    message,
    status,
    kind,
    response: response && (await viewOfResponse(response)),
  }
}

/** Each form gets a random boundary. */
function viewOfRequest({ method, url, headers, rawHeaders, body }) {
  const boundary = /boundary=(.*)/.exec(headers['content-type'])?.[1] ?? 'no boundary'
  const lines = rawHeaders.flatMap((name, at) => (at % 2 ? [] : `${name}: ${rawHeaders[at + 1]}`))
  return [method, url, ...lines.sort(), body].map((part) => part.replaceAll(boundary, 'B'))
}

it.each(Object.keys(cases))(
  'gives the same bytes and the same result as plain axios, for %s',
  async (name) => {
    const server = await serveRoutes()
    async function run(isAttached) {
      const { adapter, ...config } = cases[name](server.url)
      const instance = axios.create({ baseURL: server.url, adapter })
      if (isAttached)
        attachToAxios(instance, [
          (request, next) => next({ ...request, headers: { ...request.headers } }),
        ])
      const result = await instance
        .request({ url: '/', ...config })
        .then(viewOfResponse, viewOfError)
      const sent = server.received.splice(0).map(viewOfRequest)
      // On a slow machine, a call may give up before it has arrived.
      return { result, sent: config.url === '/hang' ? [] : sent }
    }
    const plain = await run(false)
    expect(await run(true)).toEqual(plain)
  },
)

function attached(interceptors, config) {
  const instance = axios.create(config)
  attachToAxios(instance, interceptors)
  return instance
}

it('sends a form again, unless it holds a stream', async () => {
  const { url, received } = await listen((_, response) => response.writeHead(401).end())
  const instance = attached([again])
  await failure(instance.postForm(url, { name: 'Ann' }))
  expect(received.map(({ body }) => body)).toEqual(Array(2).fill(expect.stringContaining('Ann')))
  expect(
    (await failure(instance.postForm(url, { file: Readable.from(['a']) }))).response.status,
  ).toBe(401)
  expect(received).toHaveLength(3)
})

it.each(['maxContentLength', 'maxBodyLength', 'maxRedirects'])(
  'says that repeating cannot mend %s',
  async (name) => {
    const { url } = await serveRoutes()
    const error = await failure(
      attached([], { baseURL: url }).request({ url: '/', ...cases[name]() }),
    )
    expect(error.apiError.permanent).toBe(true)
  },
)

it('lets a cancelToken end a wait between attempts', async () => {
  const instance = attached([() => new Promise(() => {})])
  const error = await failure(instance.get('http://127.0.0.1:1/', { cancelToken: cancelled(1) }))
  expect([axios.isCancel(error), error.message]).toEqual([true, 'Left the page'])
})

it('hands a mock adapter a relative URL that an interceptor changed', async () => {
  const addQuery = (request, next) => next({ ...request, url: `${request.url}?v=2` })
  const { data } = await attached([addQuery], { baseURL: '/api', adapter: echoAdapter }).get('/a')
  expect(data.url).toBe('/api/a?v=2')
})
