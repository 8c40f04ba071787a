import { cached, intl, remember } from '../intl/cache.ts'
import { readOffset } from './read-date.ts'

export const dayLength = 86_400_000
/** No zone has changed its offset and changed it back within this time. */
const spanLength = 4 * dayLength
const lastTime = 8.64e15

/** The day that `time` falls on in a zone, counted from 1 January 1970. */
export function calendarDay(time: number, timeZone?: string): number {
  const offset = timeZone ? offsetAt(time, timeZone) : -new Date(time).getTimezoneOffset() * 60_000
  return Math.floor((time + offset) / dayLength)
}

/** Asking Intl is slow, so it is asked about the ends of a span, and inside only if they differ. */
function offsetAt(time: number, timeZone: string): number {
  const offsets = cached(timeZone, () => new Map<number, number>())
  const atStartOf = (span: number): number =>
    offsets.get(span) ?? remember(offsets, span, askOffset(span * spanLength, timeZone))
  const span = Math.floor(time / spanLength)
  const offset = atStartOf(span)
  return offset === atStartOf(span + 1) ? offset : askOffset(time, timeZone)
}

function askOffset(time: number, timeZone: string): number {
  const text = intl(Intl.DateTimeFormat, 'en', { timeZone, timeZoneName: 'longOffset' }).format(
    Math.min(time, lastTime),
  )
  return readOffset(text.slice(text.indexOf('GMT')))
}
