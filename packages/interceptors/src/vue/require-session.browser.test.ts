import { describe, expect, it, vi } from 'vitest'
import { createMemoryHistory, createRouter } from 'vue-router'
import { createSession } from '../index.ts'
import { requireSession } from '../router.ts'

// vue-router reads these flags, which a bundler or a mounted app would set.
vi.stubGlobal('__VUE_OPTIONS_API__', true)
vi.stubGlobal('__VUE_PROD_DEVTOOLS__', false)

const newSession = (refresh = async () => null) =>
  createSession({ name: crypto.randomUUID(), refresh })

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
    ['a session', async () => ({ accessToken: 'a' }), '/account/orders?page=2'],
    ['none', async () => null, asked],
    ['no server', () => Promise.reject(new Error('offline')), asked],
  ])(
    'restores when the sign-in page is loaded with a way on, and finds %s',
    async (_, refresh, end) => {
      const { router, here } = guarded(newSession(refresh))
      await router.push(asked)
      expect(here()).toBe(end)
    },
  )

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
