import { beforeEach, describe, expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { spaced, travelTo, warnings, zones } from '../../test/fixtures.ts'
import { createFormats, formatDate, formatDateRange, formatTimeAgo } from '../index.ts'

const locale = 'en-US'

describe.each(zones)('on a device in %s', (zone) => {
  beforeEach(() => travelTo(zone))

  test('the device is there', () => {
    const hour = new Intl.DateTimeFormat('en-GB', { timeZone: zone, hour: 'numeric' }).format(1e12)
    expect(new Date(1e12).getHours()).toBe(+hour)
  })

  test('a date-only value is that day, with no time, and a time without offset is as written', () => {
    for (const timeZone of [undefined, ...zones]) {
      expect(formatDate('2025-06-21', { locale, timeZone, format: 'full' })).toBe('June 21, 2025')
      expect(spaced(formatDate('2025-06-21T23:30', { locale, timeZone, format: 'full' }))).toMatch(
        /June 21, 2025.* 11:30 PM/,
      )
    }
    expect(formatDate(new Date(2025, 5, 21, 0, 1), { locale })).toBe('06/21/2025')
    expect(
      spaced(formatDateRange('2025-06-21', new Date(2025, 5, 23, 23), { locale, format: 'full' })),
    ).toBe('June 21 – 23, 2025')
  })

  test('the Korean examples, through vue-i18n', () => {
    const { d, n } = createI18n({
      legacy: false,
      locale: 'ko',
      ...createFormats({ ko: { currency: 'KRW' } }),
    }).global
    const day = new Date(2026, 2, 1)
    expect([d(day, 'short'), d(day, 'long')]).toEqual(['2026. 03. 01.', '2026년 3월 1일 일요일'])
    expect([n(1234567, 'currency'), n(0.856, 'percent')]).toEqual(['₩1,234,567', '85.6%'])
    expect(formatDate('2026-03-01', { locale: 'ko', format: 'long' })).toBe('2026년 3월 1일 일요일')
  })
})

test.each([
  null,
  undefined,
  '',
  'soon',
  '1',
  '03/04/2025',
  '2025-02-30',
  '2025-02-30T10:00Z',
  '2025-01-01T25:00',
  '2025-06-21T14:30:00[Europe/Paris]',
  '2025-06-21T14:30:00+25',
  '2025-06-21 14:30:00 IST',
  '0044-03-15 12:00:00+00 BC',
  '2025-06-21T14:30.5Z',
  '2025-06-21 ',
  '2025-06-21 14:30:00 AM',
  '2025-06-21 02:30:00 +0200 PM',
  '2025-06-21T14:30:00+230',
  NaN,
  9e15,
  new Date(NaN),
  {},
  true,
  1n,
])('%o gives the fallback and a warning', (value) => {
  const warned = warnings()
  expect([
    formatDate(value),
    formatTimeAgo(value),
    formatDateRange(0, value, { fallback: '?' }),
  ]).toEqual(['—', '—', '?'])
  expect(warned()).toContain('Expected a valid date')
})

test('an unknown format, a reversed range and a bad locale or zone are named', () => {
  const warned = warnings()
  expect(formatDate('2025-06-21', { locale, format: 'toString' })).toBe('06/21/2025')
  expect(warned()).toContain('no format "toString"')
  expect(formatDateRange('2025-06-21', '2025-06-20')).toBe('—')
  expect(() => formatDate(0, { locale: 'en US' })).toThrow('en US')
  expect(() => formatTimeAgo(0, { timeZone: 'Mars/Base' })).toThrow('Mars/Base')
})

test.each([
  ['2025-06-21T14:30:00+02', '12:30:00.000'],
  ['2025-06-21 14:30:00.123456+02', '12:30:00.123'],
  ['2025-06-21 14:30:00-03:30', '18:00:00.000'],
  ['2025-06-21 14:30:00+05:53:28', '08:36:32.000'],
  ['2025-06-21T14:30+02:00[Europe/Paris]', '12:30:00.000'],
  ['2025-06-21T14:30:00.123456789Z[UTC][u-ca=iso8601]', '14:30:00.123'],
  ['2025-06-21T14:30:00.5+0200', '12:30:00.500'],
  ['2025-06-21 14:30:00.1234567 +02:00', '12:30:00.123'],
  ['2025-06-21 14:30:00 UTC', '14:30:00.000'],
  ['2025-06-21 14:30:00 +0200 CEST', '12:30:00.000'],
  ['2025-06-21 14:30:00 GMT+0200 (CEST)', '12:30:00.000'],
  ['2025-06-21 14:30 GMT+2', '12:30:00.000'],
  ['2025-06-21 14:30:00 ', '14:30:00.000'],
  ['2025-06-21 02:30:00 PM', '14:30:00.000'],
  ['2025-06-21 12:30:00 AM +00:00', '00:30:00.000'],
  ['2025-06-21t14:30:00z', '14:30:00.000'],
  ['2025-06-21 14:30:00,250', '14:30:00.250'],
])('reads %s', (text, time) => {
  const format = {
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  }
  expect(formatDate(text, { locale: 'en-GB', timeZone: 'UTC', format })).toBe(`21, ${time}`)
})

test('a range has plain spaces on every runtime', () => {
  const options = { locale, timeZone: 'UTC', format: { timeStyle: 'short' } }
  expect(formatDateRange('2025-06-21T09:00Z', '2025-06-21T17:00Z', options)).toBe(
    '9:00 AM – 5:00 PM',
  )
})

test.each(['pt_BR', 'pt_BR.UTF-8', 'pt_BR_#Latn'])('%s is pt-BR', (locale) => {
  expect(formatDate('2025-06-21', { locale })).toBe('21/06/2025')
})
