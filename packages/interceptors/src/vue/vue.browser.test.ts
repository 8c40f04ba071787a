import { createClient } from '@seawall/api-client'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createApp, effectScope, h, nextTick } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { createSession, recommended } from '../index.ts'
import { requireSession } from '../router.ts'
import { useConnection, useSession } from '../vue.ts'
import { times } from '../../test/connect.ts'

const newSession = (refresh = async () => null) =>
  createSession({ name: crypto.randomUUID(), refresh })

it('useSession follows a session until its component is gone', async () => {
  const session = newSession()
  const element = document.createElement('div')
  let refs
  const app = createApp({
    setup: () => ((refs = useSession(session)), () => h('p', refs.status.value)),
  })
  app.mount(element)
  const seen = [element.textContent]
  for (const step of [() => refs.signIn({ accessToken: 'a' }), refs.signOut]) {
    await step()
    await nextTick()
    seen.push(element.textContent)
  }
  app.unmount()
  session.signIn({ accessToken: 'b' })
  expect([...seen, refs.isSignedIn.value]).toEqual(['unknown', 'signed-in', 'signed-out', false])
})

it('useConnection follows the calls, and its probe finds the server again', async () => {
  let isUp = false
  async function transport({ url }) {
    if (!isUp) throw new TypeError('Failed to fetch')
    return { status: 200, headers: new Headers(), url }
  }
  const api = createClient({ baseURL: '/api', transport, interceptors: recommended() })
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const connection = scope.run(() => useConnection(api, { probe: () => api.get('/health') }))
  expect(connection.state.value).toBe('healthy')

  await Promise.allSettled(times(3, (id) => api.get(`/items/${id}`, { retry: false })))
  expect([connection.isReconnecting.value, connection.destinations.value[0]]).toEqual([
    true,
    { destination: location.origin, scope: 'origin', state: 'recovering', waiting: 0 },
  ])
  isUp = true
  await expect.poll(() => connection.state.value).toBe('healthy')
  expect(() => useConnection(createClient())).toThrow(/withRetry/)
})

describe('requireSession', () => {
  function guarded(session, options, component = {}) {
    const router = createRouter({
      history: createMemoryHistory(),
      routes: [
        { path: '/', component: {} },
        { path: '/sign-in', name: 'sign-in', component: {} },
        {
          path: '/account',
          meta: { requiresAuth: true },
          children: [{ path: 'orders', component }],
        },
      ],
    })
    const remove = requireSession(router, session, { signIn: { name: 'sign-in' }, ...options })
    return { router, remove, here: () => router.currentRoute.value.fullPath }
  }
  const asked = '/sign-in?redirect=/account/orders?page=2'

  it('waits for restore, and leaves the page when the session ends', async () => {
    const session = newSession(async () => ({ accessToken: 'a' }))
    const { router, here } = guarded(session)
    await router.push('/account/orders?page=2')
    expect(here()).toBe('/account/orders?page=2')
    await session.signOut()
    await expect.poll(here).toBe(asked)
  })

  it('returns the user to where they were going', async () => {
    const session = newSession()
    const { router, here } = guarded(session)
    await router.push('/account/orders?page=2')
    expect(here()).toBe(asked)
    session.signIn({ accessToken: 'a' })
    await expect.poll(here).toBe('/account/orders?page=2')
  })

  it.each([
    '//example.com',
    '/\\example.com',
    'https://example.com',
    '/\t/example.com',
    '/.//example.com',
    'javascript:1',
    '/sign-in',
  ])('goes home, and not to %j', async (redirect) => {
    const session = newSession()
    const { router, here } = guarded(session)
    await router.push({ path: '/sign-in', query: { redirect } })
    session.signIn({ accessToken: 'a' })
    await expect.poll(here).toBe('/')
  })

  it.each([
    [false, asked],
    [true, '/account/orders?page=2'],
  ])('with allowUnknown %s and no server, goes to %s', async (allowUnknown, end) => {
    const session = newSession(() => Promise.reject(new Error('offline')))
    const { router, here } = guarded(session, { allowUnknown })
    await router.push('/account/orders?page=2')
    expect(here()).toBe(end)
  })

  it('goes on when the session begins while the sign-in page is loading', async () => {
    const session = newSession()
    const { router, here } = guarded(session)
    router.addRoute({
      path: '/sign-in',
      name: 'sign-in',
      component: async () => (session.signIn({ accessToken: 'a' }), {}),
    })
    await router.push(asked)
    expect(here()).toBe('/account/orders?page=2')
  })

  it('does not open a page whose code arrives after the session has ended', async () => {
    const session = newSession()
    session.signIn({ accessToken: 'a' })
    const { router, here } = guarded(session, {}, () => session.signOut().then(() => ({})))
    await router.push('/account/orders?page=2')
    expect(here()).toBe(asked)
  })

  it('can be removed', async () => {
    const { router, here, remove } = guarded(newSession())
    remove()
    await router.push('/account/orders')
    expect(here()).toBe('/account/orders')
  })
})
