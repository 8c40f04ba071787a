import { expect, test } from 'vitest'
import { resolveBase } from './base-url.ts'

test.each([
  ['/api', '/', '/api'],
  ['/api', '/shop/', '/shop/api'],
  ['/shop/api', '/shop/', '/shop/api'],
  ['/shops', '/shop/', '/shop/shops'],
  ['https://api.shop.test/v1', '/shop/', 'https://api.shop.test/v1'],
])('%s in an app at %s is %s', (base, appBase, expected) => {
  expect(resolveBase(base, appBase)).toBe(expected)
})

test.each(['api', '//api.shop.test', ''])('"%s" is refused', (base) => {
  expect(() => resolveBase(base, '/')).toThrow('must begin with')
})
