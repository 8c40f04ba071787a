import { describe, expect, it, onTestFinished } from 'vitest'
import { effectScope, ref } from 'vue'
import { createSession, recommended } from '../src/index.ts'
import { fakeServer, onFakeClock, pass, until } from './weather.ts'

/**
 * What both bridges must do. `connect(options)` gives the library in one shape: `query(key, fetch, more)`,
 * `mutation(options)`, `read(key)`, `write(key, data)` and `hydrate(key, data)`.
 */
export function bridgeSuite(connect) {
  onFakeClock()

  function open(answer, { tokens = { accessToken: 'a' }, retry } = {}) {
    const session = createSession({ refresh: async () => ({ accessToken: 'a' }) })
    if (tokens) session.signIn(tokens)
    const server = fakeServer((path, { headers }) => {
      const user = headers.authorization?.slice('Bearer '.length) ?? 'visitor'
      const given = answer?.(path) ?? 200
      return {
        ...(typeof given === 'number' ? { status: given } : given),
        data: `${path} of ${user}`,
      }
    })
    const api = server.client(recommended({ auth: session, retry }))
    const library = connect({ client: api, session })
    function mount(use) {
      const scope = effectScope()
      onTestFinished(() => scope.stop())
      return { ...scope.run(use), unmount: () => scope.stop() }
    }
    const pathOf = (path) => path.value ?? path
    const show = (path, more) =>
      mount(() =>
        library.query(
          () => [pathOf(path)],
          () => api.get(pathOf(path)),
          more,
        ),
      )
    const mutation = (options) => mount(() => library.mutation(options))
    return { ...server, api, session, library, show, mutation }
  }

  describe('when the user changes', () => {
    it.each([
      ['another signs in', (session) => session.signIn({ accessToken: 'b' }), '/me of b'],
      ['they sign out', (session) => session.signOut(), '/me of visitor'],
    ])('and %s, a mounted page is emptied at once and loads anew', async (_, change, next) => {
      const { show, session, library } = open()
      const [page, left] = [show('/me'), show('/orders')]
      await pass(100)
      left.unmount()
      expect(page.data.value).toBe('/me of a')

      change(session)
      await pass(0)
      expect({ page: page.data.value, left: library.read(['/orders']) }).toEqual({})
      await pass(100)
      expect(page.data.value).toBe(next)
    })

    it('an answer under way never shows', async () => {
      const { show, session } = open(() => ({ after: Date.now() === 0 ? 200 : 500 }))
      const page = show('/me')
      await pass(100)
      session.signIn({ accessToken: 'b' })
      await pass(300)
      expect(page.data.value).toBeUndefined()
      await pass(300)
      expect(page.data.value).toBe('/me of b')
    })

    it("data from the server's render goes too", async () => {
      const { show, session, library } = open()
      library.hydrate(['/me'], '/me of a')
      const page = show('/me')
      session.signIn({ accessToken: 'b' })
      await pass(0)
      expect(page.data.value).toBeUndefined()
    })

    it.each([0, 100])('the previous page is no placeholder, %i ms after a turn', async (ms) => {
      const { show, session } = open()
      const path = ref('/page/1')
      const page = show(path, { placeholderData: (previous) => previous })
      await pass(100)
      path.value = '/page/2'
      await pass(ms)
      expect(page.data.value).toMatch(/of a/)
      session.signIn({ accessToken: 'b' })
      await pass(0)
      expect(page.data.value).toBeUndefined()
      await pass(100)
      expect(page.data.value).toBe('/page/2 of b')
    })

    it('initial data is there again', async () => {
      const { show, session } = open()
      const page = show('/me', { initialData: () => 'nobody' })
      await pass(100)
      session.signIn({ accessToken: 'b' })
      await pass(0)
      expect(page.data.value).toBe('nobody')
      await pass(100)
      expect(page.data.value).toBe('/me of b')
    })

    it.each([200, 400])(
      "a mutation that ends in %i puts nothing of the last user's back",
      async (status) => {
        const { show, session, library, mutation, api } = open((path) =>
          path === '/rename' ? { status, after: 500 } : 200,
        )
        const page = show('/me')
        await pass(100)
        const snapshot = page.data.value
        const rename = mutation({
          run: () => api.post('/rename'),
          onSuccess: (answer) => library.write(['/me'], answer),
          onError: () => library.write(['/me'], snapshot),
        })
        rename.mutate()
        await pass(100)
        session.signIn({ accessToken: 'b' })
        const shown = new Set()
        for (let step = 0; step < 60; step++) {
          await pass(10)
          shown.add(page.data.value).add(rename.data.value)
        }
        expect(shown).toEqual(new Set([undefined, '/me of b']))

        library.write(['/me'], 'edited by b')
        await pass(0)
        expect(page.data.value).toBe('edited by b')
      },
    )

    it('the mutation that signs in still ends', async () => {
      const { session, mutation } = open()
      const steps = []
      const run = async () => session.signIn({ accessToken: 'b' })
      mutation({ run, onSuccess: () => steps.push('success') }).mutate()
      await pass(10)
      expect(steps).toEqual(['success'])
    })

    it('a session in a cookie loads nothing until the next sign-in', async () => {
      const { show, session, arrivals } = open(undefined, { tokens: {} })
      const page = show('/me')
      await pass(100)
      void session.signOut()
      await pass(100)
      expect({ data: page.data.value, requests: arrivals.length }).toEqual({ requests: 1 })
      session.signIn()
      await pass(100)
      expect(arrivals).toHaveLength(2)
    })
  })

  it.each([
    ['a refresh', undefined, (session) => session.refresh()],
    ['a restore', null, (session) => session.restore()],
  ])('%s is no change of user', async (_, tokens, act) => {
    const { show, session, arrivals } = open(undefined, { tokens })
    const page = show('/me')
    await pass(100)
    await act(session)
    await pass(100)
    expect({ hasData: !!page.data.value, requests: arrivals.length }).toEqual({
      hasData: true,
      requests: 1,
    })
  })

  describe('when the server is away', () => {
    it('retries do not multiply', async () => {
      const { show, arrivals } = open(() => 503, { retry: { base: 0 } })
      const page = show('/me')
      await pass(2000)
      expect({ status: page.error.value?.status, requests: arrivals.length }).toEqual({
        status: 503,
        requests: 4,
      })
    })

    it('one failed query asks about every 2 s, and all come back with the server', async () => {
      const { show, since } = open(until(10_000, 503), { retry: false })
      const pages = ['/a', '/b', '/c'].map((path) => show(path))
      await pass(10_000)
      expect(since(100)).toHaveLength(4)
      await pass(2200)
      expect(pages.map(({ data }) => data.value)).toEqual(['/a of a', '/b of a', '/c of a'])
    })

    it('one that stays broken does not keep the others back', async () => {
      const { show } = open((path) => (path === '/broken' ? 500 : until(100, 503)()), {
        retry: false,
      })
      show('/broken')
      const page = show('/me')
      await pass(4500)
      expect(page.data.value).toBe('/me of a')
    })

    it("they come back as soon as any of the client's calls gets through", async () => {
      const { show, api } = open(until(100, 503), { retry: false })
      const pages = ['/a', '/b', '/c'].map((path) => show(path))
      await pass(100)
      void api.get('/health')
      await pass(100)
      expect(pages.every(({ data }) => data.value)).toBe(true)
    })

    it('a refusal, and a query that is no longer mounted, are left alone', async () => {
      const { show, arrivals } = open((path) => (path === '/gone' ? 404 : 503), { retry: false })
      show('/gone')
      const left = show('/left')
      await pass(100)
      left.unmount()
      await pass(20_000)
      expect(arrivals).toHaveLength(2)
    })
  })

  return open
}
