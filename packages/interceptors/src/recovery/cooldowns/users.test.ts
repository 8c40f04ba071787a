import { expect, it } from 'vitest'
import { recommended, withAuth, withRateLimit, withRetry } from '../../index.ts'
import { fakeServer, keepCalling, onFakeClock, pass, watchCall } from '../../../test/weather.ts'

onFakeClock()

const throttled = { status: 429, headers: { 'retry-after': '3600' } }
const isGreedy = ({ headers, url }) => JSON.stringify([headers, url]).includes('greedy')
const token = (user) => ({ getToken: () => user })
const cookie = (user) => (request, next) =>
  next({ ...request, headers: { ...request.headers, cookie: user } })

const ways = {
  'a token': (shared, user) => [[withAuth(token(user)), shared]],
  'a token that a later interceptor adds': (shared, user) => [[shared, withAuth(token(user))]],
  'a cookie that a later interceptor adds': (shared, user) => [[shared, cookie(user)]],
  "a header of the client's": (shared, user) => [[shared], { headers: { 'x-tenant': user } }],
}

for (const [name, share] of Object.entries({ withRetry, withRateLimit })) {
  it.each(Object.keys(ways))(`a shared ${name} holds only the user known by %s`, async (way) => {
    const shared = share()
    const { client, arrivals } = fakeServer((_, request) => (isGreedy(request) ? throttled : 200))
    const get = (user) => watchCall(client(...ways[way](shared, user)).get('/search'))
    get('greedy')
    await pass(100)
    const [again, other] = [get('greedy'), get('modest')]
    await pass(100)
    expect([again.end, again.error.status, other.end, arrivals.length]).toEqual([
      'rate-limited',
      0,
      'ok',
      2,
    ])
  })
}

it("leaves other users their retries, however much one user's calls are throttled", async () => {
  const retry = withRetry()
  let failures = 1
  const { client } = fakeServer((_, request) =>
    isGreedy(request) ? 429 : failures-- > 0 ? 503 : 200,
  )
  const as = (user) => client(recommended({ retry, auth: token(user) }))
  await keepCalling(5000, 50, (id) => as('greedy').get(`/search/${id}`))
  const call = watchCall(as('modest').get('/search'))
  await pass(1000)
  expect(call.end).toBe('ok')
})

it('asks again after an hour, whatever wait was named', async () => {
  const { client, arrivals } = fakeServer(() => ({
    status: 429,
    headers: { 'retry-after': '80000' },
  }))
  const api = client()
  watchCall(api.get('/search'))
  await pass(3_600_100)
  watchCall(api.get('/search'))
  await pass(100)
  expect(arrivals).toHaveLength(2)
})
