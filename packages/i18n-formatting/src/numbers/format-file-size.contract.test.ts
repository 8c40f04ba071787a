import { expect, test } from 'vitest'
import { spaced } from '../../test/fixtures.ts'
import { formatFileSize } from '../index.ts'

test.each([
  [0, {}, '0 bytes'],
  [999_999, {}, '1 MB'],
  [999_999, { rounding: 'down' }, '999.9 kB'],
  [52_428_800n, { base: 1024 }, '50 MB'],
  [1500, { locale: 'fr' }, '1,5 ko'],
])('%s bytes with %j is %s', (bytes, options, text) => {
  expect(spaced(formatFileSize(bytes, { locale: 'en', ...options }))).toBe(text)
})
