import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'
import { datePresets, resolveFormat, type DateFormatName } from '../formats/presets.ts'
import { calendarDay } from './calendar-day.ts'
import { isDateOnly, toTime, type DateInput } from './read-date.ts'

export interface DateOptions<Name extends string = DateFormatName> extends BaseOptions {
  /** @default 'short' */
  format?: Name | Intl.DateTimeFormatOptions
  /** @default the format's, else the runtime's */
  timeZone?: string
}

/** A date-only string is that day in every zone. A time with no offset is shown as written. */
export function formatDate(value: DateInput, options: DateOptions = {}): string {
  return formatMoments([value], options)
}

/** Says what both ends share only once. If either end is date-only, the range is one of days. */
export function formatDateRange(
  start: DateInput,
  end: DateInput,
  options: DateOptions = {},
): string {
  return formatMoments([start, end], options)
}

function isWallClock(value: DateInput): value is string {
  return typeof value === 'string' && /^.{10}[T ][\d:.]+$/.test(value)
}

function formatMoments(
  values: DateInput[],
  { locale, format = 'short', timeZone, fallback }: DateOptions,
): string {
  let times = values.map(toTime)
  const bad = times.findIndex(isNaN)
  if (bad >= 0) return unusable(values[bad], 'date', fallback)

  let style = resolveFormat(format, datePresets, 'short')
  const zone = timeZone ?? style.timeZone
  if (values.some(isDateOnly)) {
    times = values.map((value, index) =>
      isDateOnly(value) || isWallClock(value)
        ? toTime((value as string).slice(0, 10))
        : +calendarDay(times[index]!, zone),
    )
    // A day has no time, and midnight would be an invention.
    const {
      hour,
      minute,
      second,
      fractionalSecondDigits,
      dayPeriod,
      timeStyle,
      timeZoneName,
      ...day
    } = style
    style = { ...day, timeZone: 'UTC' }
  } else if (values.every(isWallClock)) {
    times = values.map((value) => toTime(`${value}Z`))
    const timeStyle =
      style.timeStyle === 'long' || style.timeStyle === 'full' ? 'medium' : style.timeStyle
    style = { ...style, timeStyle, timeZoneName: undefined, timeZone: 'UTC' }
  } else {
    style = { ...style, timeZone: zone }
  }

  // A formatter keeps the zone that the device had when it was made, and a device can travel.
  const offsets = style.timeZone ?? times.map((time) => new Date(time).getTimezoneOffset())
  const formatter = intl(Intl.DateTimeFormat, locale, style, offsets)
  const [start, end] = times as [number, number?]
  if (end === undefined) return formatter.format(start)
  return end < start
    ? unusable(values[1], 'end, not before the start', fallback)
    : formatter.formatRange(start, end)
}
