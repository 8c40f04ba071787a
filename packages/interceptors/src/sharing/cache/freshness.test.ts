import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { withCache } from '../../index.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../../test/weather.ts'

onFakeClock()

/** Where the second of two reads comes from, when it is made 100 ms after the first has ended. */
async function secondRead(reply, options, call) {
  const api = fakeServer(() => reply).client([withCache(options)])
  const read = () => watchCall(api.request({ url: '/items', cache: call }))
  read()
  await pass((reply.after ?? 40) + 100)
  const second = read()
  await pass(5000)
  return second.data.cache.source
}

const forUser = { scope: () => 'a' }
const forAll = { scope: 'public', ttl: 60_000, staleWhileRevalidate: 60_000 }
const control = (value) => ({ 'cache-control': value })
const inSeconds = (seconds) => new Date(seconds * 1000).toUTCString()

it.each([
  [control('s-maxage=0'), forAll, 'network'],
  [control('max-age=60, s-maxage=0'), forAll, 'network'],
  [control('max-age=0, s-maxage=60'), forAll, 'network'],
  [control('s-maxage=60'), { scope: 'public' }, 'cache'],
  [control('s-maxage=0, stale-while-revalidate=60'), forAll, 'cache'],
  [control('max-age=0, proxy-revalidate'), forAll, 'network'],
  [control('max-age=60, s-maxage=0, proxy-revalidate'), forUser, 'cache'],
  [{ expires: inSeconds(60) }, forUser, 'cache'],
  [{ expires: inSeconds(60), date: 'yesterday' }, forUser, 'cache'],
  [{ expires: inSeconds(-60) }, forUser, 'network'],
  [{ expires: inSeconds(60), date: inSeconds(120) }, forUser, 'network'],
])('%j in %j is served by the %s', async (headers, options, source) => {
  expect(await secondRead({ headers }, options)).toBe(source)
})

it.each([
  [control('max-age=1'), {}, 'network'],
  [control('max-age=2'), {}, 'cache'],
  [{ ...control('max-age=2'), age: '1' }, {}, 'network'],
  [{}, { ttl: 1000 }, 'cache'],
])(
  '%j with %j, on an answer that took 1.3 s, is served by the %s',
  async (headers, call, source) => {
    expect(await secondRead({ headers, after: 1300 }, forUser, call)).toBe(source)
  },
)

it('reads any caching headers without an error', async () => {
  const word = fc.constantFrom(
    ...'max-age s-maxage no-cache private = , " ; * 0 60 -1 1e9 GMT Sun,'.split(' '),
    ' ',
  )
  const value = fc.oneof(fc.string({ unit: word }), fc.string()).map((text) => text.trim())
  const name = fc.constantFrom(
    'cache-control',
    'expires',
    'date',
    'age',
    'vary',
    'connection',
    'etag',
  )
  const property = fc.asyncProperty(fc.dictionary(name, value), async (headers) => {
    expect(['network', 'cache']).toContain(await secondRead({ headers }, forAll))
  })
  await fc.assert(property, fuzzing)
})
