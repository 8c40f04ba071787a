/** A Date, epoch milliseconds or an ISO 8601 string. */
export type DateInput = Date | number | string | null | undefined

// Date would guess at "03/04/2025" or "1", and each engine guesses in its own way. So the text is
// taken apart here, and Date gets only the one spelling that the language defines.
const dayAndTime = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))?(.*?) *)?$/i
/** `Z`, `UTC`, `GMT+2`, `+02`, `+0200` or `+02:00:00`. */
const zone =
  /^ ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])([01]\d|2[0-3]|\d\b)(?::?([0-5]\d))?(?::([0-5]\d))?)$/i
/** A name adds nothing to the offset before it: `[Europe/Paris]`, `(CET)` or `CET`. */
const zoneName = /(\S)(?:\[.+\]| \(.+\)| [A-Z]+T| UTC)$/
const twelveHourClock = / (0[1-9]|1[0-2])(:[\d:.]+) ([AP])M/i
/** No date is longer, and the patterns would be slow on a very long text. */
const longestText = 200

/** Epoch milliseconds, or NaN. A date-only string gives its midnight in UTC. */
export function toTime(value: DateInput): number {
  if (value instanceof Date) return value.getTime()
  if (typeof value === 'number') return new Date(value).getTime()
  return typeof value === 'string' ? readText(value) : NaN
}

function partsOf(text: string): (string | undefined)[] {
  if (text.length > longestText) return []
  return dayAndTime.exec(on24HourClock(text)) ?? []
}

function on24HourClock(text: string): string {
  return text.replace(twelveHourClock, (_, hour: string, rest: string, half: string) => {
    const hours = (Number(hour) % 12) + (half.toUpperCase() === 'P' ? 12 : 0)
    return ` ${String(hours).padStart(2, '0')}${rest}`
  })
}

function readText(text: string): number {
  const [, day = '', dayOfMonth, clock, seconds, fraction, rest] = partsOf(text)
  const midnight = new Date(day)
  // Date would roll 30 February into March. A fraction of a minute is refused.
  if (midnight.getUTCDate() !== Number(dayOfMonth) || (fraction && !seconds)) return NaN
  if (!clock) return midnight.getTime()
  const local = `${day}T${clock}${seconds ?? ':00'}.${(fraction ?? '').padEnd(3, '0').slice(0, 3)}`
  return rest
    ? Date.parse(`${local}Z`) - readOffset(rest.replace(zoneName, '$1'))
    : Date.parse(local)
}

/** In milliseconds east of Greenwich, or NaN. */
export function readOffset(text: string): number {
  const parts = zone.exec(text)
  if (!parts) return NaN
  const [, sign, hours = 0, minutes = 0, seconds = 0] = parts
  const offset = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
  return sign === '-' ? -offset : offset
}

/** For a valid input: whether it names a day and no instant. */
export function isDateOnly(value: DateInput): boolean {
  return typeof value === 'string' && value.length === 'YYYY-MM-DD'.length
}

/** For a valid input: whether it has a time and no offset. */
export function isWallClock(value: DateInput): boolean {
  return typeof value === 'string' && partsOf(value)[6] === ''
}
