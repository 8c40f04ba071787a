import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { ReceivedHeaders } from './received-headers.ts'

const raw = {
  'content-type': 'text/plain ',
  'content-encoding': ['gzip', 'br'],
  'set-cookie': ['a=1', 'b=2'],
  etag: '"1"',
}
const pairs = Object.entries(raw).flatMap(([name, value]) =>
  [value].flat().map((one) => [name, one]),
)

it.each<[string, (headers: Headers) => unknown]>([
  ['get', (headers) => ['content-type', 'content-encoding'].map((name) => headers.get(name))],
  ['get in any case', (headers) => [headers.get('ETag'), headers.get('constructor')]],
  ['has', (headers) => headers.has('etag')],
  ['getSetCookie', (headers) => headers.getSetCookie()],
  ['a loop', (headers) => [...headers]],
  ['a copy', (headers) => [...new Headers(headers)]],
  ['a Response', (headers) => [...new Response(null, { headers }).headers]],
  ['set', (headers) => (headers.set('content-type', 'a/b'), headers.get('content-type'))],
  ['delete', (headers) => (headers.delete('content-type'), [...headers.keys()])],
  ['append', (headers) => (headers.append('etag', '"2"'), headers.get('etag'))],
  ['the console', (headers) => inspect(headers)],
])('answers to %s as a plain Headers does', (_, use) => {
  expect(use(new ReceivedHeaders(raw))).toEqual(use(new Headers(pairs)))
})

it('has nothing for a header that did not come', () => {
  expect(new ReceivedHeaders({}).get('content-type')).toBeNull()
})
