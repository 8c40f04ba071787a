import { expect, it } from 'vitest'
import { recommended } from '../../index.ts'
import { fakeServer, onFakeClock, pass, until, watchCall } from '../../../test/weather.ts'

onFakeClock()

it.each([
  ['refused', { end: 'ok' }],
  ['cut', { end: 'network', error: { outcomeUnknown: true } }],
])('a write without a key whose connection is %s', async (failure, expected) => {
  const call = watchCall(fakeServer(until(1000, failure)).client().post('/orders'))
  await pass(5000)
  expect(call).toMatchObject(expected)
})

it.each([
  ['post', { idempotent: true }, {}, 4],
  ['post', {}, { idempotent: true }, 4],
  ['put', { idempotent: false }, {}, 1],
  ['put', {}, { idempotent: false }, 1],
  ['put', { idempotent: true }, { idempotent: false }, 4],
])('%s with %j on a client with %j has %i attempts', async (method, own, usual, attempts) => {
  const { client, arrivals } = fakeServer(() => 500)
  watchCall(client(recommended(), usual)[method]('/things', {}, own))
  await pass(5000)
  expect(arrivals).toHaveLength(attempts)
})

it('repeats once a call that is silent for its whole timeout', async () => {
  const { client, arrivals } = fakeServer(() => 'hang')
  const call = watchCall(client().get('/report'))
  await pass(60_000)
  expect({ end: call.end, requests: arrivals.length }).toEqual({ end: 'timeout', requests: 2 })
})

it.each([
  [500, 'stripe-should-retry', 'false', 'get', 1],
  [503, 'x-should-retry', 'false', 'get', 1],
  [409, 'stripe-should-retry', 'true', 'get', 4],
  [409, 'stripe-should-retry', 'true', 'post', 1],
])('a %i with %s: %s gives a %s %i attempts', async (status, name, value, method, attempts) => {
  const { client, arrivals } = fakeServer(() => ({ status, headers: { [name]: value } }))
  watchCall(client()[method]('/charges'))
  await pass(10_000)
  expect(arrivals).toHaveLength(attempts)
})
