import { expect, test } from 'vitest'
import { sharingHeaders } from './cache-headers.ts'

const future = 'Wed, 21 Oct 2099 07:28:00 GMT'
const lines = (headers) =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, [value].flat()]))

test.each([
  { expires: future },
  { expires: future, 'cache-control': 'must-revalidate' },
  { 'cache-control': 'public, s-maxage=600, private="set-cookie"' },
  { 'cache-control': 'private="a, private, b"' },
  { 'cache-control': 'max-age=600, no-cache="set-cookie"' },
  { 'cache-control': 'max-age="600"' },
  { 'cache-control': ['max-age=0', 'S-MaxAge=60'] },
  { 'cache-control': 'max-age=0, stale-while-revalidate=60' },
  { 'cache-control': 'max-age=0, stale-if-error=60' },
  { 'cache-control': 'must-understand, no-store, max-age=60' },
  { 'cache-control': 'immutable' },
  { 'cache-control': 'private', 'cloudflare-cdn-cache-control': 'max-age=60' },
  { 'cache-control': 'public', 'cdn-cache-control': 'no-store' },
  { 'cache-control': 'no-store', 'x-accel-expires': '60' },
  { 'x-accel-expires': '@4096000000' },
  { 'surrogate-control': 'private, max-age=60' },
  { 'surrogate-control': 'no-store;edge1' },
  { 'edge-control': '!no-store, cache-maxage=10m' },
  { 'x-litespeed-cache-control': 'public,max-age=60' },
])('a shared cache may keep %j', (headers) => {
  expect(sharingHeaders(lines(headers))).toHaveLength(1)
})

test.each([
  {},
  { etag: '"a"', vary: 'cookie', 'access-control-max-age': '600' },
  { expires: '0' },
  { expires: 'Thu, 01 Jan 1970 00:00:00 GMT' },
  { expires: future, 'cache-control': 'private' },
  { expires: future, 'cache-control': 'max-age=0' },
  { 'cache-control': 'Private, max-age=60' },
  { 'cache-control': 'no-cache, must-revalidate' },
  { 'cache-control': 'no-transform' },
  { 'surrogate-control': 'content="ESI/1.0"' },
  { 'edge-control': 'no-store' },
  { 'x-accel-expires': '0' },
])("%j is one visitor's", (headers) => {
  expect(sharingHeaders(lines(headers))).toEqual([])
})
