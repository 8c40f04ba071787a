import { expect, test } from 'vitest'
import { sizeBase } from '../index.ts'

test.each([
  { maxSize: undefined, base: 1024 },
  { maxSize: 50_000_000, base: 1000 },
  { maxSize: 1000 * 2 ** 20, base: 1024 },
])('a limit of $maxSize was meant in $base', ({ maxSize, base }) => {
  expect(sizeBase({ maxSize })).toBe(base)
})
