import { expect, test } from 'vitest'
import { warnings } from '../../test/fixtures.ts'
import { formatDuration } from '../index.ts'

const locale = 'en-US'

test.each([
  [0, '0 seconds'],
  [3_599_999, '59 minutes, 59 seconds'],
  [3_605_000, '1 hour'],
  [90_061_000, '1 day, 1 hour'],
  [-1, '—'],
])('a duration of %d ms is %s', (ms, text) => {
  warnings()
  expect(formatDuration(ms, { locale })).toBe(text)
})
