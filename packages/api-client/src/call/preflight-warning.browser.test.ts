import { failure } from '@seawall/test-support'
import { afterEach, expect, it, vi } from 'vitest'
import { createClient } from '../index.ts'

afterEach(() => vi.restoreAllMocks())

const transport = () => Promise.reject(new TypeError('Failed to fetch'))
const twice = (request, next) => next(request).catch(() => next(request))

async function warningsOf(baseURL, call) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await failure(call(createClient({ baseURL, transport, interceptors: [twice] })))
  return warn.mock.calls.flat()
}

const keyed = (api) => api.patch('/tickets/1', {}, { headers: { 'Idempotency-Key': 'SECRET' } })

it('names, once for a call, what a preflight across origins must allow', async () => {
  expect(await warningsOf('http://127.0.0.1:1', keyed)).toEqual([
    '[seawall] A PATCH to http://127.0.0.1:1 got no answer. If that server is up, its CORS preflight must allow ' +
      'idempotency-key, content-type in Access-Control-Allow-Headers, and PATCH in Access-Control-Allow-Methods.',
  ])
})

it.each([
  ["to the page's own origin", '/api', keyed],
  ['that needs no preflight', 'http://127.0.0.1:1', (api) => api.post('/tickets', 'text')],
])('says nothing of a call %s', async (_, baseURL, call) => {
  expect(await warningsOf(baseURL, call)).toEqual([])
})
