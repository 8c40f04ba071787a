import { cached, intl } from '../intl/cache.ts'
import { toLocaleTag } from '../intl/locale-tag.ts'
import { dayLength } from './calendar-day.ts'

const minuteLength = 60_000
const hourLength = 3_600_000

export interface Distance {
  amount: number
  unit: 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year'
  /** The calendar counts the same amount, so a word such as "last year" is true. */
  allowsWord: boolean
}

function distance(exact: number, unit: Distance['unit'], onCalendar?: number): Distance {
  const amount = Math.trunc(exact)
  return { amount, unit, allowsWord: onCalendar === undefined || onCalendar === amount }
}

export function byClock(ahead: number): Distance {
  if (Math.abs(ahead) < minuteLength) return distance(ahead / 1000, 'second')
  if (Math.abs(ahead) < hourLength) return distance(ahead / minuteLength, 'minute')
  return distance(ahead / hourLength, 'hour')
}

export function byCalendar(day: number, today: number, locale: string | undefined): Distance {
  const days = day - today
  if (Math.abs(days) < 7) return distance(days, 'day')

  const then = new Date(day * dayLength)
  const now = new Date(today * dayLength)
  const years = then.getUTCFullYear() - now.getUTCFullYear()
  const months = years * 12 + then.getUTCMonth() - now.getUTCMonth()
  const isLastMonthPartial = (then.getUTCDate() - now.getUTCDate()) * months < 0
  const fullMonths = isLastMonthPartial ? months - Math.sign(months) : months

  if (Math.abs(fullMonths) >= 12) return distance(fullMonths / 12, 'year', years)
  if (fullMonths !== 0) return distance(fullMonths, 'month', months)
  return distance(days / 7, 'week', weekOf(day, locale) - weekOf(today, locale))
}

interface WeekInfo {
  /** From 1 for Monday to 7 for Sunday. */
  firstDay: number
}

function weekOf(
  day: number,
  locale = intl(Intl.RelativeTimeFormat).resolvedOptions().locale,
): number {
  const firstDay = cached(`week ${locale}`, () => {
    const known: { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo } & Intl.Locale =
      new Intl.Locale(toLocaleTag(locale))
    return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1
  })
  // Day 0 was a Thursday.
  return Math.floor((day + 4 - firstDay) / 7)
}
