import { expect, it } from 'vitest'
import { times } from '../../../test/connect.ts'
import { ends, fakeServer, onFakeClock, pass, until, watchCall } from '../../../test/weather.ts'

onFakeClock()

const wait = (status, seconds = 300) => ({ status, headers: { 'retry-after': `${seconds}` } })
const spentQuota = { status: 503, headers: { ratelimit: '"min";r=0;t=900' } }

function connect(answer) {
  const server = fakeServer(answer)
  const api = server.client()
  async function call(user, url, method = 'GET') {
    const seen = watchCall(api.request({ method, url, headers: { authorization: user } }))
    await pass(50)
    return seen.end
  }
  return { ...server, api, call }
}

it.each([
  [429, 'rate-limited'],
  [503, 'unavailable'],
])(
  "a %i's wait holds its method, path and credential, whatever the query",
  async (status, kind) => {
    const { call } = connect(until(10, wait(status)))
    await call('a', '/code?n=1', 'POST')
    expect({
      same: await call('a', '/code?n=2', 'POST'),
      otherMethod: await call('a', '/code'),
      otherPath: await call('a', '/code/1', 'POST'),
      otherUser: await call('b', '/code', 'POST'),
    }).toEqual({ same: kind, otherMethod: 'ok', otherPath: 'ok', otherUser: 'ok' })
  },
)

it.each([
  ['throttling', wait(429), { same: 'rate-limited', other: 'ok' }],
  ['a 503', wait(503), { same: 'unavailable', other: 'unavailable' }],
  ['a 503 with a spent quota', spentQuota, { same: 'unavailable', other: 'ok' }],
])('%s on five paths holds more', async (_, refusal, expected) => {
  const { call } = connect((path) => (path.startsWith('/refused') ? refusal : 200))
  for (let id = 0; id < 5; id++) await call('a', `/refused-${id}`)
  expect({ same: await call('a', '/new'), other: await call('b', '/new') }).toEqual(expected)
})

it.each([429, 503])('a success between keeps the waits of a %i narrow', async (status) => {
  const { call } = connect((path) => (path.startsWith('/refused') ? wait(status) : 200))
  for (let id = 0; id < 12; id++) await call('a', id % 4 === 3 ? '/fine' : `/refused-${id}`)
  expect(await call('a', '/new')).toBe('ok')
})

it('is obeyed however many calls have failed', async () => {
  const { api, since } = connect(until(50, wait(503, 20)))
  const calls = times(3, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(25_000)
  expect(ends(calls)).toEqual(['ok'])
  expect(since(50)[0].at).toBeGreaterThanOrEqual(20_040)
})

it('is obeyed by calls that were already queued', async () => {
  const { api, since } = connect(() => (Date.now() < 50 ? 502 : wait(429, 10)))
  times(6, (page) => watchCall(api.get('/items', { query: { page } })))
  await pass(10_000)
  expect(since(50)).toHaveLength(1)
})
