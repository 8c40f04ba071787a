import { expect, test } from 'vitest'
import { formatList } from '../index.ts'

test('a list skips what is missing', () => {
  expect(formatList(['a', null, 'b', '', 'c'], { locale: 'de', type: 'disjunction' })).toBe(
    'a, b oder c',
  )
})
