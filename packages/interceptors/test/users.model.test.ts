import { createClient } from '@seawall/api-client'
import { expect, it } from 'vitest'
import { createSession, recommended, withAuth, withCache } from '../src/index.ts'
import { onFakeClock, pass, seeded } from './weather.ts'

onFakeClock()

/** Keeps a counter for each user, and answers each read with who asked and that user's counter. */
function echoServer(random) {
  const counters = new Map()
  const expired = new Set()
  const travel = () => new Promise((resolve) => setTimeout(resolve, random() * 60))
  const userOf = (credential) => credential?.split('.')[0] ?? 'nobody'

  async function handle({ method, url, headers }, jar) {
    const token = headers.authorization?.replace('Bearer ', '')
    const user = userOf(token ?? headers.cookie ?? jar)
    await travel()
    let status = random() < 0.04 ? 503 : 200
    if (expired.has(token)) status = 401
    if (status === 200 && method === 'PUT') counters.set(user, (counters.get(user) ?? 0) + 1)
    const data = { user, counter: counters.get(user) ?? 0 }
    await travel()
    return { status, url, data, headers: new Headers({ 'cache-control': 'max-age=60' }) }
  }
  return { handle, expired, travel }
}

/** The places that calls come from. `user` is who is signed in there now. */
function seatsFor(server) {
  const baseURL = 'http://127.0.0.1:1'
  const shared = withCache({ scope: () => 'a scope that tells nobody apart' })
  const base = createClient({
    baseURL,
    transport: server.handle,
    interceptors: recommended({ cache: shared }),
  })
  let serial = 0

  function withSession(name, connect) {
    const seat = { name, cache: shared }
    const session = createSession({
      async refresh(current) {
        await server.travel()
        return { accessToken: `${current.accessToken.split('.')[0]}.${++serial}` }
      },
    })
    seat.enter = (user) =>
      user ? session.signIn({ accessToken: `${user}.${++serial}` }) : session.signOut()
    seat.expire = () => server.expired.add(session.tokens?.accessToken ?? 'none')
    seat.api = connect(session, seat)
    return seat
  }

  const extended = (name) =>
    withSession(name, (session) => base.extend({ interceptors: [withAuth(session)] }))
  const own = withSession('own', (auth, seat) => {
    seat.cache = withCache({ scope: () => seat.user })
    return createClient({
      baseURL,
      transport: server.handle,
      interceptors: recommended({ auth, cache: seat.cache }),
    })
  })

  const forwarded = (name) => {
    const seat = { name, cache: shared, forwards: true }
    const addCookie = (request, next) =>
      next({
        ...request,
        visitor: undefined,
        headers: { ...request.headers, cookie: request.visitor },
      })
    return Object.assign(seat, { api: base.extend({ interceptors: [addCookie] }) })
  }

  // A browser's cookie, which no interceptor can see.
  const jar = { name: 'jar' }
  jar.cache = withCache({ scope: () => jar.user })
  jar.api = createClient({
    baseURL,
    transport: (request) => server.handle(request, jar.user),
    interceptors: recommended({
      cache: jar.cache,
      auth: { getToken() {}, getSignInId: () => jar.signIns },
    }),
  })
  return [extended('first'), extended('second'), own, forwarded('third'), forwarded('fourth'), jar]
}

async function play(seed) {
  const random = seeded(seed * 7919)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const seats = seatsFor(echoServer(random))
  const written = new Map()
  const wrongs = []
  let answered = 0

  function signIn(seat, user) {
    Object.assign(seat, { user, signIns: (seat.signIns ?? 0) + 1 })
    seat.enter?.(user)
  }

  function call(seat, method) {
    const user = seat.user ?? 'nobody'
    const least = written.get(user) ?? 0
    const controller = new AbortController()
    if (random() < 0.2) setTimeout(() => controller.abort(), random() * 80)
    const options = { method, url: '/me', visitor: seat.forwards ? user : undefined }
    seat.api.request({ ...options, signal: controller.signal, cache: { tags: ['me'] } }).then(
      ({ data }) => {
        answered += 1
        if (data.user !== user) wrongs.push(`${user} got the answer of ${data.user}`)
        else if (user !== 'nobody' && data.counter < least)
          wrongs.push(`${user} got an answer from before a write`)
        if (method === 'PUT') written.set(user, Math.max(written.get(user) ?? 0, data.counter))
      },
      (error) => error.name === 'ApiError' || wrongs.push(`${user} got ${error}`),
    )
  }

  const steps = [
    ...Array(8).fill((seat) => call(seat, 'GET')),
    ...Array(2).fill((seat) => call(seat, 'PUT')),
    (seat) => signIn(seat, `${seat.name}-${pick(['x', 'y'])}`),
    (seat) => random() < 0.3 && signIn(seat, undefined),
    (seat) => seat.expire?.(),
    (seat) => seat.cache.invalidate('me'),
  ]
  for (const seat of seats) signIn(seat, `${seat.name}-x`)
  for (let step = 0; step < 300; step++) {
    pick(steps)(pick(seats))
    await pass(random() < 0.5 ? 0 : random() * 20)
  }
  await pass(10_000)
  return { wrongs, answered }
}

it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  "no caller sees another's answer, or one from before its own write (seed %i)",
  async (seed) => {
    const { wrongs, answered } = await play(seed)
    expect(wrongs).toEqual([])
    expect(answered).toBeGreaterThan(120)
  },
)
