import { expect, test } from 'vitest'
import { createFormats, formatDate } from '../index.ts'

const time = { hour: '2-digit', minute: '2-digit' }

test.each([
  ['en-US', false, 'h23', '00:20'],
  ['en-GB', true, 'h12', '12:20 am'],
  ['ja', true, 'h11', '午前00:20'],
])('in %s, hour12: %s is %s on every runtime', (locale, hour12, hourCycle, text) => {
  const format = { ...time, hour12 }
  expect(formatDate('2026-03-01T00:20', { locale, format })).toBe(text)
  const formats = createFormats({
    [locale]: { currency: 'EUR', datetimeFormats: { time: format } },
  })
  expect(formats.datetimeFormats[locale].time).toEqual({ ...time, hourCycle })
})
