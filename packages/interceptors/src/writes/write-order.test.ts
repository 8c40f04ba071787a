import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { createSession, recommended, withRetry } from '../index.ts'
import { times } from '../../test/connect.ts'
import { ends, fakeServer, onFakeClock, pass, watchCall } from '../../test/weather.ts'

onFakeClock()

/** A server that applies each write that it answers with 200, just before it answers. */
function connect(answer, interceptors = recommended()) {
  const applied = []
  const server = fakeServer((_, { body, attempt, headers }) => {
    const given = answer(body, attempt, headers.authorization)
    const reply = typeof given === 'object' ? { status: 200, ...given } : given
    if ((reply.status ?? reply) === 200) setTimeout(() => applied.push(body), reply.after ?? 40)
    return reply
  })
  return { ...server, applied, api: server.client(interceptors) }
}

function signedIn() {
  const auth = createSession({ refresh: async () => ({ accessToken: 'new' }) })
  auth.signIn({ accessToken: 'old' })
  return recommended({ auth })
}

it.each([
  ['PUT', recommended],
  ['PATCH', recommended],
  ['DELETE', recommended],
  ['PUT', () => [withRetry({ base: 400 })]],
])('a %s is not repeated after a later write (%#)', async (method, interceptors) => {
  const { api, applied } = connect(
    (body, attempt) => (body === 'old' && attempt < 2 ? 502 : 200),
    interceptors(),
  )
  const old = watchCall(api.request({ method, url: '/draft', body: 'old', idempotent: true }))
  await pass(560)
  watchCall(api.post('/draft', 'new'))
  await pass(10_000)
  expect(applied).toEqual(['new'])
  expect(old.error).toMatchObject({ status: 502 })
})

it('a later write waits for a repeat that is already on the wire', async () => {
  const { api, applied } = connect((body, attempt) =>
    body === 'new' ? 200 : attempt === 0 ? 502 : { after: 2000 },
  )
  watchCall(api.put('/draft', 'old'))
  await pass(1000)
  watchCall(api.put('/draft', 'new'))
  await pass(5000)
  expect(applied).toEqual(['old', 'new'])
})

it('writes to other URLs, and first attempts side by side, do not wait for each other', async () => {
  const { api } = connect((body, attempt) => (body === 'a' && attempt === 0 ? 502 : 200))
  const first = watchCall(api.put('/a', 'a'))
  const others = times(3, () => watchCall(api.put('/b', 'b')))
  await pass(1000)
  expect(first.end).toBe('ok')
  expect(others).toMatchObject(times(3, () => ({ end: 'ok', took: 40 })))
})

it('a replay after a late 401 does not overwrite a later write', async () => {
  const { api, applied } = connect(
    (body, _, token) =>
      token === 'Bearer new' ? 200 : { status: 401, after: body === 'old' ? 900 : 40 },
    signedIn(),
  )
  const old = watchCall(api.put('/draft', 'old'))
  await pass(10)
  watchCall(api.get('/items'))
  await pass(200)
  const later = watchCall(api.put('/draft', 'new'))
  await pass(3000)
  expect(later.end).toBe('ok')
  expect(old.error).toMatchObject({ kind: 'conflict', code: 'SUPERSEDED' })
  expect(applied.filter(Boolean)).toEqual(['new'])
})

it('writes that were all refused are all replayed, in their order', async () => {
  const { api, applied } = connect(
    (body, _, token) => (token === 'Bearer new' ? 200 : { status: 401, after: 100 - body * 10 }),
    signedIn(),
  )
  const calls = times(5, (id) => watchCall(api.patch('/draft', `${id}`)))
  await pass(3000)
  expect(ends(calls)).toEqual(['ok'])
  expect(applied).toEqual(['0', '1', '2', '3', '4'])
})

it('keeps the order through any failures, and every write ends', async () => {
  const failure = fc.constantFrom(502, 500, 429, 'refused', 'cut')
  const write = fc.record({
    gap: fc.integer({ min: 50, max: 1500 }),
    failures: fc.array(failure, { maxLength: 3 }),
    repeatTakes: fc.integer({ min: 1, max: 3000 }),
  })
  const property = fc.asyncProperty(
    fc.array(write, { minLength: 2, maxLength: 6 }),
    async (writes) => {
      const { api, applied } = connect((body, attempt) => {
        const { failures, repeatTakes } = writes[body]
        return failures[attempt] ?? { after: attempt > 0 ? repeatTakes : 40 }
      })
      const calls = []
      for (const [id, { gap }] of writes.entries()) {
        calls.push(watchCall(api.put('/draft', `${id}`)))
        await pass(gap)
      }
      await pass(40_000)
      expect(applied).toEqual(applied.toSorted())
      expect(ends(calls)).not.toContain('pending')
    },
  )
  await fc.assert(property, { seed: 26, numRuns: 200 })
})
