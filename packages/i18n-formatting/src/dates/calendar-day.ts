import { cached, intl } from '../intl/cache.ts'

/** The day that `time` falls on in a zone, as a Date at that day's midnight in UTC. */
export function calendarDay(time: number, timeZone?: string): Date {
  if (!timeZone)
    return new Date(
      Math.floor((time - new Date(time).getTimezoneOffset() * 60_000) / 86_400_000) * 86_400_000,
    )
  // In every zone in use, a day begins on a quarter of an hour.
  return cached(timeZone + Math.floor(time / 900_000), () => {
    const [month, day, year] = intl(Intl.DateTimeFormat, 'en', { timeZone }).format(time).split('/')
    // Date.UTC would read the year 1, which some servers send for "never", as 1901.
    return new Date(new Date(0).setUTCFullYear(+year!, +month! - 1, +day!))
  })
}
