import { createClient, fetchTransport } from '@seawall/api-client'
import { generateWeather, isSound, seeded, weatherServer } from '@seawall/test-support/weather'
import { expect, it, vi } from 'vitest'
import { connectionOf, recommended } from '../src/index.ts'
import { times } from './connect.ts'
import { fakeBrowser, onFakeClock, pass, watchCall } from './weather.ts'

onFakeClock()

const pathOf = ({ url }) => url.split('?')[0]
const routeOf = (call) => `${call.method} ${pathOf(call).replace(/\/\d+/g, '/{id}')}`

/** Plays a weather, with aborts, deadlines, an offline spell and changes of user mixed in. */
async function play(seed) {
  const weather = generateWeather(seed)
  const random = seeded(-seed)
  const browser = fakeBrowser(true)
  const server = weatherServer(weather, () =>
    navigator.onLine ? undefined : { after: 1, status: 'cut' },
  )
  let signIn = 0
  const auth = { getToken: () => `sign-in-${signIn}`, getSignInId: () => signIn }
  const transport = fetchTransport(server.fetch)
  const clients = times(6, () =>
    createClient({ baseURL: 'http://127.0.0.1:1', transport, interceptors: recommended({ auth }) }),
  )
  if (random() < 0.3) {
    const from = random() * 20_000
    setTimeout(browser.goOffline, from)
    setTimeout(browser.goOnline, from + random() * 8000)
  }
  if (random() < 0.3) setTimeout(() => signIn++, random() * 30_000)

  const began = Date.now()
  const records = []
  for (const call of weather.calls) {
    await pass(call.at - (Date.now() - began))
    const limit = random() < 0.2 ? Math.ceil(random() * 9000) : undefined
    const controller = random() < 0.5 ? new AbortController() : undefined
    if (limit && controller) setTimeout(() => controller.abort(), limit)
    const options = {
      headers: { 'x-user': call.user },
      signal: controller?.signal,
      deadline: controller ? undefined : limit,
      idempotencyKey: call.method === 'POST' && random() < 0.3,
    }
    const { after } = weather.reply(call, 0, call.at)
    const isSoundHere = navigator.onLine && isSound(weather, call) && after < (limit ?? Infinity)
    const seen = watchCall(
      clients[call.client].request({ ...options, method: call.method, url: call.url }),
    )
    records.push({
      call,
      seen,
      signIn,
      limit,
      isKeyed: options.idempotencyKey,
      isSound: isSoundHere,
    })
    await pass(0)
  }
  await pass(60_000)
  return { records, clients, browser, arrivals: server.arrivals, lastSignIn: signIn }
}

/** Whether the design lets this call's first request wait, by what its client had met before. */
function mayWait(call, arrivals, timedOut) {
  const failures = arrivals
    .filter(
      ({ call: other, at }) => other.client === call.client && at <= call.at && other !== call,
    )
    .filter(({ call: other, reply }) => reply.status !== 200 || timedOut.has(other))
  if (failures.some(({ reply }) => reply.headers)) return true
  const unreachable = failures
    .filter(({ reply }) => ![200, 500].includes(reply.status))
    .map(({ call }) => call)
  const soft = Math.min(1, failures.length - unreachable.length)
  if (call.method === 'POST') return new Set(unreachable.map(routeOf)).size + soft >= 3
  const sameRoute = unreachable.filter((other) => routeOf(other) === routeOf(call))
  return new Set(sameRoute.map((other) => pathOf(other) + other.user)).size + soft >= 3
}

function faultsOf({ call, seen, signIn, isKeyed, isSound }, arrivals, timedOut) {
  const own = arrivals.filter((arrival) => arrival.call === call)
  const reached = own.filter(({ reply }) => reply.status !== 'refused')
  const wasSentAtOnce = own[0]?.at === call.at
  return Object.entries({
    'never ended': seen.end === 'pending',
    'waited without a reason': !wasSentAtOnce && !mayWait(call, arrivals, timedOut),
    'was sound, sent at once, and lost': isSound && wasSentAtOnce && seen.end !== 'ok',
    'went under another sign-in': own.some(({ authorization }) => !authorization.endsWith(signIn)),
    'is a write without a key that arrived twice':
      call.method === 'POST' && !isKeyed && reached.length > 1,
    'is a write that the circuit breaker refused':
      call.method === 'POST' && seen.error?.code === 'CIRCUIT_OPEN',
  }).flatMap(([fault, isSo]) => (isSo ? [`${call.method} ${call.url} ${fault}`] : []))
}

it('loses no call that plain fetch would get, and leaves nothing behind', async () => {
  const totals = { sound: 0, lost: 0, troubled: 0, saved: 0 }
  for (let seed = 1; seed <= 80; seed++) {
    const { records, clients, browser, arrivals, lastSignIn } = await play(seed)
    const timedOut = new Set(
      records.flatMap(({ call, seen }) => (seen.end === 'timeout' ? [call] : [])),
    )
    const faults = records.flatMap((record) => faultsOf(record, arrivals, timedOut))
    const waiting = clients.reduce((sum, client) => sum + connectionOf(client).waiting, 0)
    expect({
      seed,
      faults,
      waiting,
      timers: vi.getTimerCount(),
      listeners: browser.listeners.size,
    }).toEqual({
      seed,
      faults: [],
      waiting: 0,
      timers: 0,
      listeners: 0,
    })

    // The next call finds that the failures are old, and forgets their routes.
    for (const client of clients) {
      await client.get('/', { transport: async () => ({ status: 200, headers: new Headers() }) })
      expect(client.interceptors.at(-1).connection.routes.size).toBe(0)
    }

    for (const { seen, isSound, limit, signIn } of records) {
      // A call that its caller cut short, or whose user left, may be lost to a wait that is allowed.
      if (limit || signIn !== lastSignIn) continue
      totals[isSound ? 'sound' : 'troubled'] += 1
      if (isSound && seen.end !== 'ok') totals.lost += 1
      if (!isSound && seen.end === 'ok') totals.saved += 1
    }
  }
  expect(totals.sound).toBeGreaterThan(3000)
  expect(totals.lost / totals.sound).toBeLessThan(0.001)
  expect(totals.saved / totals.troubled).toBeGreaterThan(0.2)
})
