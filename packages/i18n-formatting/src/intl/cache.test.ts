import { expect, test } from 'vitest'
import { cached, intl } from './cache.ts'

test('formatters are shared, in a cache that is bounded', () => {
  const first = intl(Intl.NumberFormat, 'en')
  expect(intl(Intl.NumberFormat, 'en')).toBe(first)
  for (let key = 0; key < 2100; key++) cached(String(key), () => ({}))
  expect(intl(Intl.NumberFormat, 'en')).not.toBe(first)
})
