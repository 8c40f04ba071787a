import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { createSession, recommended, withCache } from '../../index.ts'
import { inBrowser, jumpingClock, onBothTransports } from '../../../test/connect.ts'

const answer = (json, control = 'max-age=60', headers = {}) => ({
  json,
  headers: { 'cache-control': control, ...headers },
})

onBothTransports('cache', (connect) => {
  async function cached(replies, options, more) {
    const clock = jumpingClock()
    const cache = withCache({ scope: 'public', clock, ...options })
    return {
      clock,
      cache,
      ...(await connect(replies, recommended({ cache, retry: false, ...more }))),
    }
  }

  it('serves copies for max-age, less the Age that the answer came with', async () => {
    const { api, clock } = await cached([answer([1], 'max-age=60', { age: '10' }), answer([2])])
    ;(await api.get('/')).push('changed')
    ;(await api.get('/')).push('changed')
    clock.time += 49_000
    const served = await api.request({ url: '/' })
    expect(served.headers.get('age')).toBe('59')
    expect(served).toMatchObject({
      data: [1],
      cache: { source: 'cache', age: 59_000, stale: false },
    })
    clock.time += 1000
    expect(await api.get('/')).toEqual([2])
  })

  it.each([
    ['no-store', {}],
    ['no-cache', {}],
    ['private, max-age=60', {}],
    ['max-age=60', { vary: '*' }],
    ['max-age=3600', { age: '7200, 0' }],
    ['max-age=60', { vary: 'Accept, Cookie' }],
  ])('asks again after "%s" %j, whatever the ttl', async (control, headers) => {
    const { api } = await cached([answer(1, control, headers), answer(2)])
    expect([
      await api.get('/', { cache: { ttl: 9000 } }),
      await api.get('/', { cache: { ttl: 9000 } }),
    ]).toEqual([1, 2])
  })

  it('keeps nothing that has no lifetime, and takes one from the options', async () => {
    const { api } = await cached([{ json: 1 }, { json: 2 }, { json: 3 }, { json: 4 }])
    const get = (cache) => api.get('/', { cache })
    const ttl = 9000
    expect([
      await get(),
      await get({ ttl }),
      await get({ ttl }),
      await get(false),
      await get({ ttl, reload: true }),
    ]).toEqual([1, 2, 2, 3, 4])
  })

  it('turns a repeated read into a 304', async () => {
    const { api, sent } = await cached([
      answer('body', 'no-cache', { etag: '"v1"' }),
      { status: 304, headers: { etag: '"v1"' } },
    ])
    await api.get('/')
    const { status, data, cache } = await api.request({ url: '/' })
    expect([status, data, await sent('if-none-match')]).toEqual([200, 'body', [undefined, '"v1"']])
    // Across origins the browser's own cache sends the condition, and hides the 304.
    expect(cache.source).toBe(inBrowser ? 'network' : 'revalidated')
  })

  it('shows a stale answer at once, with its age, and tells of its update', async () => {
    const control = 'max-age=1, stale-while-revalidate=60'
    const { api, clock, count } = await cached([answer('old', control), answer('new', control)])
    await api.get('/')
    clock.time += 5000
    const update = Promise.withResolvers()
    const heard = []
    const cache = { onAnswer: (info) => heard.push(info), onUpdate: update.resolve }
    expect(await Promise.all([api.get('/', { cache }), api.get('/')])).toEqual(['old', 'old'])
    expect([heard, await update.promise]).toEqual([
      [{ source: 'cache', age: 5000, stale: true }],
      { changed: true },
    ])
    expect([await api.get('/'), await count()]).toEqual(['new', 2])
  })

  it.each([
    ['max-age=1, stale-if-error=60', 503, 5000, 'kept'],
    ['max-age=1, stale-if-error=60', 503, 61_000, 503],
    ['max-age=1, stale-if-error=60', 404, 5000, 404],
    ['max-age=1, stale-if-error=60, must-revalidate', 503, 5000, 503],
    ['max-age=1', 503, 5000, 503],
  ])('after "%s", a %i at %i ms gives %s', async (control, status, later, result) => {
    const { api, clock } = await cached([answer('kept', control), { status }])
    await api.get('/')
    clock.time += later
    expect(await api.get('/').catch((error) => error.status)).toBe(result)
  })

  it('forgets what a write changes, by path and by tag, even when the write fails', async () => {
    const { api, cache } = await cached({
      paths: {
        '/items/1': [answer(1), { status: 500 }, answer(2)],
        '*': [answer(1), answer(2), answer(3)],
      },
    })
    const read = () =>
      Promise.all([
        api.get('/items?page=1'),
        api.get('/items/1'),
        api.get('/items/12'),
        api.get('/stats', { cache: { tags: ['stock'] } }),
      ])
    await read()
    await failure(api.patch('/items/1', {}, { cache: { invalidates: ['stock'] } }))
    expect(await read()).toEqual([2, 2, 1, 2])
    cache.invalidate('stock')
    expect(await read()).toEqual([2, 2, 1, 3])
  })

  it('does not keep a read that a write overtook', async () => {
    const { api, server, count } = await cached([
      { ...answer('before'), gate: 'open' },
      {},
      answer('after'),
    ])
    const slow = api.get('/cart')
    await expect.poll(count).toBe(1)
    await api.post('/cart')
    await server.release('open')
    expect([await slow, await api.get('/cart')]).toEqual(['before', 'after'])
  })

  it("never gives one user's answer to the next, by cookie", async () => {
    let user = 'a'
    const { api } = await cached(
      ['a', 'b', 'nobody', 'nobody again', 'a again'].map((name) =>
        answer(name, 'private, max-age=60'),
      ),
      { scope: () => user },
    )
    const seen = []
    for (user of ['a', 'a', 'b', undefined, undefined, 'a']) seen.push(await api.get('/me'))
    expect(seen).toEqual(['a', 'a', 'b', 'nobody', 'nobody again', 'a again'])
  })

  it.each([
    [{}, ['first', 'first', 'second']],
    [{ vary: 'Authorization' }, ['first', 'second', 'third']],
  ])('with %j, keeps through a refresh and never through a sign-in', async (headers, expected) => {
    const auth = createSession({
      name: crypto.randomUUID(),
      refresh: async () => ({ accessToken: 'a2' }),
    })
    const { api } = await cached(
      ['first', 'second', 'third'].map((name) => answer(name, 'max-age=60', headers)),
      { scope: () => 'never changes' },
      { auth },
    )
    const seen = []
    for (const step of [
      () => auth.signIn({ accessToken: 'a1' }),
      auth.refresh,
      () => auth.signIn({ accessToken: 'b' }),
    ]) {
      await step()
      seen.push(await api.get('/me'))
    }
    expect(seen).toEqual(expected)
  })
})

it('demands a scope', () => {
  expect(() => withCache()).toThrow(/scope/)
  expect(() => withCache({ scope: 'alice' })).toThrow(/scope/)
  expect(() => withCache({ scope: 'public', ttl: -1 })).toThrow(/ttl/)
})
