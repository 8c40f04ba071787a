import { beforeEach, describe, expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { spaced, travelTo, warnings, zones } from '../../test/fixtures.ts'
import {
  createFormats,
  formatDate,
  formatDateRange,
  formatDuration,
  formatTimeAgo,
} from '../index.ts'

const locale = 'en-US'

describe.each(zones)('on a device in %s', (zone) => {
  beforeEach(() => travelTo(zone))

  test('the device is there', () => {
    const hour = new Intl.DateTimeFormat('en-GB', { timeZone: zone, hour: 'numeric' }).format(1e12)
    expect(new Date(1e12).getHours()).toBe(+hour)
  })

  test('relative time counts whole units, and days by the calendar', () => {
    for (const [then, now, label] of [
      ['2026-03-04T11:59:59.500', '2026-03-04T12:00', 'now'],
      ['2026-03-04T11:59:00.100', '2026-03-04T12:00', '59 seconds ago'],
      ['2026-03-04T11:00:20', '2026-03-04T12:00', '59 minutes ago'],
      ['2026-03-03T12:20', '2026-03-04T12:00', '23 hours ago'],
      ['2026-03-03T12:00', '2026-03-04T12:00', 'yesterday'],
      ['2026-03-02T22:00', '2026-03-04T08:00', '2 days ago'],
      ['2026-02-24T12:00', '2026-03-04T12:00', 'last week'],
      ['2026-02-19T12:00', '2026-03-04T12:00', '1 week ago'],
      ['2026-01-31T12:00', '2026-03-01T12:00', '1 month ago'],
      ['2024-11-15T12:00', '2026-01-10T12:00', '1 year ago'],
      ['2025-01-05T12:00', '2026-11-10T12:00', 'last year'],
      ['2028-01-05T12:00', '2026-11-10T12:00', 'in 1 year'],
      ['2026-01-31T12:00', '2026-02-28T12:00', '4 weeks ago'],
      ['2024-02-29T12:00', '2024-03-31T12:00', 'last month'],
      ['2025-03-05T12:00', '2026-03-04T12:00', '11 months ago'],
      ['2024-03-04T12:00', '2026-03-04T12:00', '2 years ago'],
      ['2026-03-04T12:59:40', '2026-03-04T12:00', 'in 59 minutes'],
      ['2026-03-06T01:00', '2026-03-04T23:00', 'in 2 days'],
      ['2026-05-03T12:00', '2026-03-04T12:00', 'in 1 month'],
      ['2026-04-30T12:00', '2026-03-04T12:00', 'next month'],
      ['2026-03-04', '2026-03-04T23:59', 'today'],
      ['2026-03-03', '2026-03-04T00:01', 'yesterday'],
    ]) {
      expect(formatTimeAgo(then, { locale, now }), then).toBe(label)
    }
  })

  test('a given zone decides, not the device', () => {
    const ago = (then, now, timeZone) => formatTimeAgo(then, { locale, now, timeZone })
    expect(ago('2026-03-02T14:00Z', '2026-03-03T16:00Z', 'Asia/Seoul')).toBe('2 days ago')
    expect(ago('2026-03-02T14:00Z', '2026-03-03T16:00Z', 'UTC')).toBe('yesterday')
    expect(ago('2026-03-02T18:14Z', '2026-03-03T18:15Z', 'Asia/Kathmandu')).toBe('2 days ago')
    expect(ago('2025-11-02T00:10-05:00', '2025-11-02T23:50-06:00', 'America/Chicago')).toBe(
      '24 hours ago',
    )
    expect(ago('0001-01-01T12:00Z', '2026-03-01T00:00Z', 'UTC')).toBe('2,025 years ago')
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

test('past a threshold, the date itself is shown', () => {
  const options = {
    locale,
    now: '2026-03-10T00:00Z',
    timeZone: 'Asia/Seoul',
    absoluteAfter: 7 * 86_400_000,
  }
  expect(formatTimeAgo('2026-03-01T20:00Z', options)).toBe('Mar 2, 2026')
  expect(formatTimeAgo('2026-03-08T00:00Z', { ...options, locale: 'ko' })).toBe('그저께')
})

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

test('a time on the wrong side of its tense is now', () => {
  const now = Date.parse('2026-03-04T12:00Z')
  const say = (value, tense) => formatTimeAgo(value, { locale, now, timeZone: 'UTC', tense })
  expect([say(now + 3000, 'past'), say(now - 3000, 'future'), say('2026-03-05', 'past')]).toEqual([
    'now',
    'now',
    'now',
  ])
  expect([say(now - 3000, 'past'), say('2026-03-04', 'future')]).toEqual(['3 seconds ago', 'today'])
})

test('the locale says when a week begins', () => {
  const say = (locale) => formatTimeAgo('2026-02-22', { locale, now: '2026-03-04T12:00' })
  expect([say('en-US'), say('en-GB')]).toEqual(['last week', '1 week ago'])
})

test('a range has plain spaces on every runtime', () => {
  const options = { locale, timeZone: 'UTC', format: { timeStyle: 'short' } }
  expect(formatDateRange('2025-06-21T09:00Z', '2025-06-21T17:00Z', options)).toBe(
    '9:00 AM – 5:00 PM',
  )
})

test.each(['America/Sao_Paulo', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Monrovia'])(
  'days in %s are those of Intl',
  (timeZone) => {
    const { format } = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone })
    for (const start of ['1971-12-20', '2011-09-20']) {
      for (let hour = 0; hour < 3000; hour += 7) {
        const time = Date.parse(start) + hour * 3_600_000
        expect(formatTimeAgo(time, { locale, timeZone, absoluteAfter: 0 })).toBe(format(time))
      }
    }
  },
)

test.each(['pt_BR', 'pt_BR.UTF-8', 'pt_BR_#Latn'])('%s is pt-BR', (locale) => {
  expect(formatDate('2025-06-21', { locale })).toBe('21/06/2025')
})
