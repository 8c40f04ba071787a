import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'
import { withPlainSpaces } from '../intl/spaces.ts'
import { withHourCycle } from '../formats/hour-cycle.ts'
import { datePresets, resolveFormat, type DateFormatName } from '../formats/presets.ts'
import { calendarDay, dayLength } from './calendar-day.ts'
import { isDateOnly, isWallClock, toTime, type DateInput } from './read-date.ts'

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

/** What to give a formatter. */
interface Plan {
  times: number[]
  style: Intl.DateTimeFormatOptions
}

function formatMoments(
  values: DateInput[],
  { locale, format = 'short', timeZone, fallback }: DateOptions,
): string {
  const bad = values.findIndex((value) => Number.isNaN(toTime(value)))
  if (bad >= 0) return unusable(values[bad], 'date', fallback)

  const given = withHourCycle(resolveFormat(format, datePresets, 'short'), locale)
  const { times, style } = planFor(values, { ...given, timeZone: timeZone ?? given.timeZone })
  const [start, end] = times as [number, number?]
  if (end !== undefined && end < start)
    return unusable(values[1], 'end, not before the start', fallback)

  // A formatter keeps the zone that the device had when it was made, and a device can travel.
  const offsets = style.timeZone ?? times.map((time) => new Date(time).getTimezoneOffset()).join()
  const formatter = intl(Intl.DateTimeFormat, locale, style, offsets)
  return withPlainSpaces(
    end === undefined ? formatter.format(start) : formatter.formatRange(start, end),
  )
}

function planFor(values: DateInput[], style: Intl.DateTimeFormatOptions): Plan {
  if (values.some(isDateOnly)) return asDays(values, style)
  if (values.every(isWallClock)) return asWritten(values as string[], style)
  return { times: values.map(toTime), style }
}

/** A day has no time, and midnight would be an invention. */
function asDays(values: DateInput[], style: Intl.DateTimeFormatOptions): Plan {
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
  const times = values.map((value) =>
    isDateOnly(value) || isWallClock(value)
      ? toTime((value as string).slice(0, 10))
      : calendarDay(toTime(value), style.timeZone) * dayLength,
  )
  return { times, style: { ...day, timeZone: 'UTC' } }
}

/** A time with no offset is in no zone, so none is named. */
function asWritten(values: string[], style: Intl.DateTimeFormatOptions): Plan {
  const namesZone = style.timeStyle === 'long' || style.timeStyle === 'full'
  const timeStyle = namesZone ? 'medium' : style.timeStyle
  return {
    times: values.map((value) => toTime(`${value}Z`)),
    style: { ...style, timeStyle, timeZoneName: undefined, timeZone: 'UTC' },
  }
}
