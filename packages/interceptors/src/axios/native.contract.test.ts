import { failure, script } from '@seawall/test-support'
import axios from 'axios'
import { expect, it, onTestFinished, vi } from 'vitest'
import { attachAuthToken, handleResponseError, logRequest, logResponse } from '../axios.ts'

async function setUp(replies, requestInterceptors = [logRequest, attachAuthToken(() => 'SECRET')]) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const server = await script(replies)
  const instance = axios.create({ baseURL: server.url })
  for (const interceptor of requestInterceptors) instance.interceptors.request.use(interceptor)
  instance.interceptors.response.use(undefined, handleResponseError)
  instance.interceptors.response.use(logResponse)
  return { server, instance, lines: () => log.mock.calls.flat() }
}

it('logs the request with its token only when the logger is registered first', async () => {
  const right = await setUp({})
  const { config } = await right.instance.get('/a?key=SECRET')
  expect(right.lines()).toEqual([
    expect.stringMatching(/^→ GET \S+\/a\?key=… \(with token\)$/),
    expect.stringMatching(/^← GET \S+ 200 \d+ ms$/),
  ])
  expect(config.metadata.startTime).toBeLessThanOrEqual(Date.now())

  const wrong = await setUp({}, [attachAuthToken(() => 'SECRET'), logRequest])
  await wrong.instance.get('/a')
  expect(wrong.lines().at(-2)).not.toContain('with token')
})

it('shows the ApiError to response interceptors that are registered later', async () => {
  const { instance } = await setUp({ status: 409, json: { message: 'Taken', code: 'TAKEN' } })
  instance.interceptors.response.use(undefined, (error) => error.toJSON())
  expect(await instance.get('/')).toMatchObject({
    name: 'ApiError',
    status: 409,
    message: 'Taken',
    code: 'TAKEN',
  })
})

it.each([
  [{ status: 500 }, {}, { kind: 'server', code: 'UNKNOWN_ERROR', outcomeUnknown: true }],
  [{ fault: 'hang' }, { timeout: 30 }, { kind: 'timeout', status: 0, code: 'NETWORK_ERROR' }],
  [
    { fault: 'cut', json: [1, 2] },
    {},
    { kind: 'network', status: 0, code: 'NETWORK_ERROR', outcomeUnknown: true },
  ],
  [{}, { signal: AbortSignal.abort() }, { kind: 'aborted' }],
  [{}, { transformRequest: () => JSON.parse('{') }, { kind: 'setup', outcomeUnknown: false }],
])('normalises %j %j', async (reply, config, expected) => {
  const { instance } = await setUp(reply)
  const error = await failure(instance.post('/', {}, config))
  expect(error).toMatchObject(expected)
  expect(JSON.stringify(error)).not.toContain('SECRET')
})

it("keeps the token to the base URL's origin", async () => {
  const { server, instance } = await setUp({})
  await instance.get('/')
  await instance.get(server.url, { baseURL: 'http://127.0.0.1:1' })
  expect((await server.received()).map(({ headers }) => headers.authorization)).toEqual([
    'Bearer SECRET',
    undefined,
  ])
})
