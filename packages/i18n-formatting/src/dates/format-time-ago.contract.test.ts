import { beforeEach, describe, expect, test } from 'vitest'
import { travelTo, zones } from '../../test/fixtures.ts'
import { formatTimeAgo } from '../index.ts'

const locale = 'en-US'

describe.each(zones)('on a device in %s', (zone) => {
  beforeEach(() => travelTo(zone))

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
