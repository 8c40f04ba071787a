import { intl, remember } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'
import { withPlainSpaces } from '../intl/spaces.ts'
import { calendarDay, dayLength } from './calendar-day.ts'
import { byCalendar, byClock, type Distance } from './distance.ts'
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
  /**
   * For what can only be past, or only future. A time on the other side, which clocks that differ
   * can cause, reads as "now".
   * @default either
   */
  tense?: 'past' | 'future'
}

/** Whole units, rounded toward zero: elapsed time under 24 hours, and the zone's calendar from there. */
export function formatTimeAgo(value: DateInput, options: TimeAgoOptions = {}): string {
  const { locale, now = Date.now(), timeZone, absoluteAfter = Infinity, tense, fallback } = options
  const time = toTime(value)
  const present = toTime(now)
  const ahead = time - present
  if (Number.isNaN(ahead)) return unusable(Number.isNaN(time) ? value : now, 'date', fallback)

  const isDay = isDateOnly(value)
  const day = isDay ? time / dayLength : calendarDay(time, timeZone)
  const today = calendarDay(present, timeZone)
  const side = isDay ? day - today : ahead
  if ((tense === 'past' && side > 0) || (tense === 'future' && side < 0))
    return say(byClock(0), options)

  if (Math.abs(ahead) >= absoluteAfter) {
    const formatter = intl(Intl.DateTimeFormat, locale, { dateStyle: 'medium', timeZone: 'UTC' })
    return withPlainSpaces(formatter.format(day * dayLength))
  }
  // When the clocks go back, one day holds more than 24 hours.
  const isClose = !isDay && (Math.abs(ahead) < dayLength || day === today)
  return say(isClose ? byClock(ahead) : byCalendar(day, today, locale), options)
}

type LabelsByUnit = Partial<Record<Distance['unit'], Map<number, string>>>
type LabelsByStyle = Partial<Record<string, Record<'auto' | 'always', LabelsByUnit>>>

/** A long list repeats few labels, and Intl is slow, so each is made once. Nested, to build no key. */
const labelsByLocale = new Map<string | undefined, LabelsByStyle>()

function say(
  { amount, unit, allowsWord }: Distance,
  { locale, style = 'long' }: TimeAgoOptions,
): string {
  const numeric = allowsWord ? 'auto' : 'always'
  const byLocale = labelsByLocale.get(locale) ?? remember(labelsByLocale, locale, {})
  const byUnit = (byLocale[style] ??= { auto: {}, always: {} })[numeric]
  const labels = (byUnit[unit] ??= new Map<number, string>())
  return (
    labels.get(amount) ??
    remember(
      labels,
      amount,
      intl(Intl.RelativeTimeFormat, locale, { numeric, style }).format(amount, unit),
    )
  )
}
