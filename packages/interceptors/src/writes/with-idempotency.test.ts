import { expect, it } from 'vitest'
import { fakeServer, onFakeClock, pass, until, watchCall } from '../../test/weather.ts'

onFakeClock()

const order = (api, options) =>
  watchCall(api.post('/orders', {}, { idempotencyKey: 'k', ...options }))

const stillRunning = [
  { headers: { 'retry-after': '1' } },
  { data: { error: { code: 'idempotency_key_in_use', message: 'Try again later.' } } },
  { data: { title: 'A request is outstanding for this Idempotency-Key' } },
  { data: { message: 'A request with this key is in progress' } },
]

it.each(stillRunning)(
  "waits out a 409 that says another call's key still runs: %j",
  async (sign) => {
    const call = order(fakeServer(until(1000, { status: 409, ...sign })).client())
    await pass(5000)
    expect(call.end).toBe('ok')
  },
)

it.each([{}, { retry: false }])(
  'with %j, ends such a 409 as an unknown outcome',
  async (options) => {
    const call = order(fakeServer(() => ({ status: 409, ...stillRunning[0] })).client(), options)
    await pass(10_000)
    expect(call.error).toMatchObject({ status: 409, outcomeUnknown: true })
  },
)

it.each([
  ['is under way', 100],
  ['has timed out', 2000],
])('takes a bare 409 for the same while an earlier call with the key %s', async (_, gap) => {
  const api = fakeServer(() => (Date.now() === 0 ? 'hang' : until(gap + 500, 409)())).client()
  order(api, { timeout: 1000, retry: false })
  await pass(gap)
  const second = order(api)
  await pass(5000)
  expect(second.end).toBe('ok')
})

it('leaves a plain conflict as it is, also the second time', async () => {
  const { client, arrivals } = fakeServer(() => ({ status: 409, data: { code: 'OUT_OF_STOCK' } }))
  const api = client()
  order(api)
  await pass(1000)
  const second = order(api)
  await pass(5000)
  expect(second.error).toMatchObject({ kind: 'conflict', outcomeUnknown: false })
  expect(arrivals).toHaveLength(2)
})
