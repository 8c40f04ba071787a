import { expect, it } from 'vitest'
import { createUrlSplitter } from './address.ts'

it.each([
  'http://127.0.0.1:400/items/7?page=2',
  'http://127.0.0.1:4001/items',
  'http://127.0.0.1:400',
  'http://127.0.0.1:400//other/host',
  'http://127.0.0.1:400/a/../b',
  'http://127.0.0.1:400/a/%2E%2e/b',
  'http://127.0.0.1:400/é x#part',
  'http://127.0.0.1:400@localhost/',
])('splits %s as a parser does, after a call to a like origin', (url) => {
  const split = createUrlSplitter()
  split('http://127.0.0.1:400/first')
  const { origin, pathname, search } = new URL(url)
  expect(split(url)).toEqual({ origin, path: pathname + search })
})
