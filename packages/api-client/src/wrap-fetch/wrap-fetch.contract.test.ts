import { failure, script } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { wrapFetch } from '../index.ts'
import { again } from '../../test/transports.ts'

it('resolves for an error status, and leaves the body for the caller', async () => {
  const { url } = await script({ status: 409, json: { code: 'TAKEN' } })
  const original = globalThis.fetch
  let seen
  const watch = (request, next) => next(request).catch((error) => Promise.reject((seen = error)))
  const response = await wrapFetch([watch])(url)
  expect([response.status, response.bodyUsed, seen.code]).toEqual([409, false, 'TAKEN'])
  expect(await response.json()).toEqual({ code: 'TAKEN' })
  expect(globalThis.fetch).toBe(original)
})

it('sends a Request again, with the same body and the headers that were added', async () => {
  const server = await script([{ status: 503 }, { text: 'ok' }])
  const sign = (request, next) =>
    next({ ...request, headers: { ...request.headers, 'x-sign': '1' } })
  const request = new Request(server.url, {
    method: 'PUT',
    body: 'text',
    headers: { 'X-Own': '2' },
  })
  const response = await wrapFetch([sign, again])(request)
  expect([await response.text(), response.url]).toEqual(['ok', server.url])
  const sent = { method: 'PUT', body: 'text', headers: { 'x-sign': '1', 'x-own': '2' } }
  expect(await server.received()).toMatchObject([sent, sent])
})

it('ends its timeout at the headers', async () => {
  const stream = new TransformStream()
  let signal
  const slowBody = (_, init) => (
    (signal = init.signal),
    Promise.resolve(new Response(stream.readable))
  )
  await wrapFetch([], slowBody, { timeout: 5 })('http://127.0.0.1/')
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect(signal.aborted).toBe(false)
})

it("rejects with fetch's own errors", async () => {
  const { url } = await script({ fault: 'hang' })
  const wrapped = wrapFetch([])
  const reason = new Error('left the page')
  expect(await failure(wrapped('http://127.0.0.1:1/'))).toBeInstanceOf(TypeError)
  expect(await failure(wrapped('http://'))).toBeInstanceOf(TypeError)
  expect(await failure(wrapped(url, { signal: AbortSignal.abort(reason) }))).toBe(reason)
  expect((await failure(wrapped(url, { timeout: 20 }))).name).toBe('TimeoutError')
})

it('turns an answer that an interceptor made into a Response', async () => {
  const made = () =>
    Promise.resolve({ status: 200, headers: new Headers(), data: { a: 1 }, url: '' })
  expect(await (await wrapFetch([made])('http://127.0.0.1:1/')).json()).toEqual({ a: 1 })
})
