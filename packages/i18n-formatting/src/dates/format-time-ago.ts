import { cached, intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'
import { calendarDay } from './calendar-day.ts'
import { isDateOnly, toTime, type DateInput } from './read-date.ts'

export interface TimeAgoOptions extends BaseOptions {
  /** @default the present */
  now?: Date | number | string
  /**
   * The zone whose calendar counts the days.
   * @default the runtime's
   */
  timeZone?: string
  /** @default 'long' */
  style?: Intl.RelativeTimeFormatStyle
  /**
   * Milliseconds, past or future, from which the date itself is shown.
   * @default never
   */
  absoluteAfter?: number
}

/** Whole units, rounded toward zero: elapsed time under 24 hours, and the zone's calendar from there. */
export function formatTimeAgo(
  value: DateInput,
  {
    locale,
    now = Date.now(),
    timeZone,
    style,
    absoluteAfter = Infinity,
    fallback,
  }: TimeAgoOptions = {},
): string {
  const time = toTime(value)
  const elapsed = time - toTime(now)
  if (isNaN(elapsed)) return unusable(isNaN(time) ? value : now, 'date', fallback)

  const distance = Math.abs(elapsed)
  const isDay = isDateOnly(value)
  const say = (amount: number, unit: Intl.RelativeTimeFormatUnit): string =>
    cached(`${locale}${style}${(amount |= 0)}${unit}`, () =>
      intl(Intl.RelativeTimeFormat, locale, { numeric: 'auto', style }).format(amount, unit),
    )

  const day = calendarDay(time, isDay ? 'UTC' : timeZone)
  if (distance >= absoluteAfter)
    return intl(Intl.DateTimeFormat, locale, { dateStyle: 'medium', timeZone: 'UTC' }).format(day)

  const today = calendarDay(time - elapsed, timeZone)
  const days = (+day - +today) / 86_400_000
  // When the clocks go back, one day holds more than 24 hours.
  if (!isDay && (distance < 86_400_000 || !days)) {
    if (distance < 60_000) return say(elapsed / 1000, 'second')
    return distance < 3_600_000 ? say(elapsed / 60_000, 'minute') : say(elapsed / 3_600_000, 'hour')
  }
  const months = monthsAt(day) - monthsAt(today)
  if (Math.abs(months) >= 12) return say(months / 12, 'year')
  if (Math.abs(months) >= 1) return say(months, 'month')
  return Math.abs(days) < 7 ? say(days, 'day') : say(days / 7, 'week')
}

/** The day is a fraction, so the whole part of a difference is the number of full months. */
function monthsAt(day: Date): number {
  return day.getUTCFullYear() * 12 + day.getUTCMonth() + day.getUTCDate() / 32
}
