import { expect, it } from 'vitest'
import { recommended, withCache } from '../index.ts'
import { times } from '../../test/connect.ts'
import { memoryStorage } from '../../test/echo.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../test/weather.ts'

onFakeClock()

const depth = 100_000
const deep = () => JSON.parse('['.repeat(depth) + ']'.repeat(depth))

function innermost(list) {
  let levels = 1
  for (; list.length > 0; list = list[0]) levels += 1
  return { levels, list }
}

it.each([
  ['dedupe', () => recommended()],
  [
    'a cache',
    () => recommended({ cache: withCache({ scope: 'public', storage: memoryStorage() }) }),
  ],
])('under %s, each caller gets its own copy of very deep JSON', async (_, interceptors) => {
  const api = fakeServer(() => ({ data: deep() })).client(interceptors())
  const calls = times(2, () => watchCall(api.get('/deep')))
  await pass(100)
  const [one, other] = calls.map(({ data }) => innermost(data))
  expect({ one: one.levels, other: other.levels }).toEqual({ one: depth, other: depth })
  expect(one.list).not.toBe(other.list)
})

it('copies a key named __proto__ as data, and a Date as a Date', async () => {
  const data = Object.assign(JSON.parse('{"__proto__":{"isAdmin":true}}'), { at: new Date(5) })
  const api = fakeServer(() => ({ data })).client()
  const [, joined] = times(2, () => watchCall(api.get('/me')))
  await pass(100)
  expect(JSON.stringify(joined.data)).toBe(JSON.stringify(data))
  expect({ isAdmin: joined.data.isAdmin, at: joined.data.at }).toEqual({
    isAdmin: undefined,
    at: data.at,
  })
  expect(joined.data.at).not.toBe(data.at)
})
