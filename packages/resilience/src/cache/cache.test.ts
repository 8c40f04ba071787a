import { expect, it, vi } from 'vitest'
import { after, boom, fail, finish, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { createCache } from '../index.ts'

useFakeTime()

it('shares a load, and keeps its value for its lifetime', async () => {
  const cache = createCache({ ttl: 100 })
  const loader = vi.fn(() => undefined)
  await Promise.all([cache.load('a', loader), cache.load('a', loader)])
  await tick(99)
  expect(await cache.load('a', loader)).toMatchObject({ source: 'cache', age: 99, stale: false })
  await tick(1)
  expect((await cache.load('a', loader)).source).toBe('loader')
  expect(loader).toHaveBeenCalledTimes(2)
})

it('answers stale at once and refreshes behind', async () => {
  const cache = createCache({ ttl: 100, staleWhileRevalidate: 100 })
  cache.set('a', 'old', { age: 150 })
  const result = await cache.load('a', () => after(10, 'new'))
  expect(result).toMatchObject({ value: 'old', stale: true, age: 150 })
  await finish(result.refreshed)
  expect(cache.get('a')).toMatchObject({ value: 'new', stale: false })
})

it('stands in for a failure, for staleIfError only', async () => {
  const cache = createCache({ ttl: 100, staleIfError: 100 })
  cache.set('a', 'old', { age: 150 })
  expect(await cache.load('a', fail)).toMatchObject({ value: 'old', error: boom })
  await tick(50)
  await expect(cache.load('a', fail)).rejects.toBe(boom)
})

it('invalidates by tag, also what is still loading', async () => {
  const cache = createCache()
  cache.set('a', 1, { tags: ['x'] })
  cache.set('b', 2)
  watch(cache.load('c', () => after(10, 3), { tags: ['x'] }))
  expect(cache.invalidate('x')).toBe(1)
  await tick(10)
  expect(['a', 'b', 'c'].map((key) => cache.get(key)?.value)).toEqual([undefined, 2, undefined])
})

it('never lets a slow load replace a later value', async () => {
  const cache = createCache()
  watch(cache.load('a', () => after(10, 'slow')))
  cache.set('a', 'later')
  await tick(10)
  expect(cache.get('a').value).toBe('later')
})

it('drops the entry used longest ago', () => {
  const cache = createCache({ max: 3 })
  for (let key = 0; key < 100; key++) {
    cache.set(`${key}`, key)
    cache.get('0')
  }
  expect([cache.size, cache.get('0')?.value, cache.get('97')]).toEqual([3, 0, undefined])
})
