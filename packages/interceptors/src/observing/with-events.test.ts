import { bulkhead } from '@seawall/resilience'
import { expect, it, vi } from 'vitest'
import { createSession, recommended, withCache, withPolicy } from '../index.ts'
import { times } from '../../test/connect.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../test/weather.ts'

onFakeClock()

function listen(answer, options) {
  const events = []
  const api = fakeServer(answer).client(
    recommended({ ...options, onEvent: (event) => events.push(event) }),
  )
  const line = ({ type, reason, status, result, source, state }) =>
    [type, reason ?? status ?? result ?? source ?? state]
      .filter((part) => part !== undefined)
      .join(' ')
  const eventsByCall = () =>
    [...Map.groupBy(events, ({ call }) => call).values()].map((ofCall) => ofCall.map(line))
  return { api, events, eventsByCall }
}

it('emits each step of a call, and no secret', async () => {
  const auth = createSession({ refresh: async () => ({ accessToken: 'SECRET-new' }) })
  auth.signIn({ accessToken: 'SECRET-old' })
  const answers = [
    401,
    { status: 503, data: { message: 'SECRET' } },
    { status: 429, headers: { 'retry-after': '2' } },
    201,
  ]
  const { api, events, eventsByCall } = listen(() => answers.shift(), { auth })
  const options = {
    path: { id: 'SECRET' },
    query: { key: 'SECRET' },
    headers: { cookie: 'SECRET' },
  }
  watchCall(api.put('/users/{id}', { password: 'SECRET' }, options))
  await pass(5000)

  expect(eventsByCall()).toEqual([
    [
      ...['start', 'attempt', 'answer 401', 'wait refresh', 'refresh renewed'],
      ...['attempt', 'answer 503', 'wait backoff', 'attempt', 'answer 429', 'wait retry-after'],
      ...['attempt', 'answer 201', 'end 201'],
    ],
  ])
  expect(events[0]).toMatchObject({ at: 0, method: 'PUT', route: '/users/{id}?key=…' })
  expect(events.at(-1)).toMatchObject({ ok: true, attempts: 4, duration: events.at(-1).at })
  expect(JSON.stringify(events)).not.toContain('SECRET')
})

it.each([[[]], [[(request, next) => next(request)]]])(
  'emits events for a joined read and a cache hit, which make no attempt (%#)',
  async (perAttempt) => {
    const cache = withCache({ scope: 'public', ttl: 1000 })
    const { api, events, eventsByCall } = listen(() => 200, { cache, perAttempt })
    times(2, () => watchCall(api.get('/items')))
    await pass(100)
    await api.get('/items')
    expect(eventsByCall()).toEqual([
      ['start', 'attempt', 'answer 200', 'end 200'],
      ['start', 'join', 'end 200'],
      ['start', 'cache cache', 'end 200'],
    ])
    expect(events.find(({ type }) => type === 'join').leader).toBe(events[0].call)
  },
)

it('emits events for each change of health, and of the wait for it', async () => {
  const { api, eventsByCall } = listen(() => (Date.now() < 100 ? 'cut' : 200))
  times(3, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(3000)
  // The route's, and the origin's.
  expect(eventsByCall()[2].slice(0, 6)).toEqual([
    'start',
    'attempt',
    'answer 0',
    'health recovering',
    'health recovering',
    'wait recovering',
  ])
  expect(
    eventsByCall()
      .flat()
      .filter((line) => line.startsWith('health')),
  ).toEqual(expect.arrayContaining(['health recovering', 'health healthy']))
})

it("emits events for a policy's queue, and of a refresh ahead of expiry", async () => {
  const auth = createSession({ refresh: async () => ({ accessToken: 'new' }) })
  auth.signIn({ accessToken: 'old', expiresAt: 1 })
  const { api, eventsByCall } = listen(() => 200, {
    auth,
    perAttempt: [withPolicy(bulkhead({ limit: 1 }))],
  })
  times(2, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(100)
  expect(eventsByCall()[1]).toEqual([
    'start',
    'wait refresh',
    'refresh renewed',
    'wait queue',
    'attempt',
    'answer 200',
    'end 200',
  ])
})

it('emits the end of a call that is cancelled or cannot be made', async () => {
  const { api, events } = listen(() => 'hang')
  const controller = new AbortController()
  watchCall(api.get('/items', { signal: controller.signal }))
  watchCall(api.post('/orders', {}, { idempotencyKey: '' }))
  watchCall(api.post('/orders', {}, { deadline: 50 }))
  controller.abort()
  await pass(100)
  expect(
    events
      .filter(({ type }) => type === 'end')
      .map(({ kind, outcomeUnknown }) => `${kind} ${outcomeUnknown}`)
      .sort(),
  ).toEqual(['aborted false', 'setup false', 'timeout true'])
})

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('is not harmed by a listener that %s', async (_, onEvent) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  const call = watchCall(
    fakeServer(() => 200)
      .client(recommended({ onEvent }))
      .get('/items'),
  )
  await pass(100)
  expect([call.end, printed.mock.calls.length]).toEqual(['ok', 4])
})
