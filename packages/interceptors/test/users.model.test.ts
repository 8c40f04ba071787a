import { createClient } from '@seawall/api-client'
import { seeded } from '@seawall/test-support/weather'
import { expect, it } from 'vitest'
import { createSession, recommended, withAuth, withCache } from '../src/index.ts'
import { onFakeClock, pass } from './weather.ts'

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
function placesFor(server) {
  const baseURL = 'http://127.0.0.1:1'
  const shared = withCache({ scope: () => 'a scope that tells nobody apart' })
  const base = createClient({
    baseURL,
    transport: server.handle,
    interceptors: recommended({ cache: shared }),
  })
  let serial = 0

  function withSession(name, connect) {
    const place = { name, cache: shared }
    const session = createSession({
      async refresh(current) {
        await server.travel()
        return { accessToken: `${current.accessToken.split('.')[0]}.${++serial}` }
      },
    })
    place.enter = (user) =>
      user ? session.signIn({ accessToken: `${user}.${++serial}` }) : session.signOut()
    place.expire = () => server.expired.add(session.tokens?.accessToken ?? 'none')
    place.api = connect(session, place)
    return place
  }

  const extended = (name) =>
    withSession(name, (session) => base.extend({ interceptors: [withAuth(session)] }))
  const own = withSession('own', (auth, place) => {
    place.cache = withCache({ scope: () => place.user })
    return createClient({
      baseURL,
      transport: server.handle,
      interceptors: recommended({ auth, cache: place.cache }),
    })
  })

  const forwarded = (name) => {
    const place = { name, cache: shared, forwards: true }
    const addCookie = (request, next) =>
      next({
        ...request,
        visitor: undefined,
        headers: { ...request.headers, cookie: request.visitor },
      })
    return Object.assign(place, { api: base.extend({ interceptors: [addCookie] }) })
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
  const places = placesFor(echoServer(random))
  const written = new Map()
  const wrongs = []
  let answered = 0

  function signIn(place, user) {
    Object.assign(place, { user, signIns: (place.signIns ?? 0) + 1 })
    place.enter?.(user)
  }

  function call(place, method) {
    const user = place.user ?? 'nobody'
    const least = written.get(user) ?? 0
    const controller = new AbortController()
    if (random() < 0.2) setTimeout(() => controller.abort(), random() * 80)
    const options = { method, url: '/me', visitor: place.forwards ? user : undefined }
    place.api.request({ ...options, signal: controller.signal, cache: { tags: ['me'] } }).then(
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
    ...Array(8).fill((place) => call(place, 'GET')),
    ...Array(2).fill((place) => call(place, 'PUT')),
    (place) => signIn(place, `${place.name}-${pick(['x', 'y'])}`),
    (place) => random() < 0.3 && signIn(place, undefined),
    (place) => place.expire?.(),
    (place) => place.cache.invalidate('me'),
  ]
  for (const place of places) signIn(place, `${place.name}-x`)
  for (let step = 0; step < 300; step++) {
    pick(steps)(pick(places))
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
