/**
 * Older runtimes, Node 20 among them, take `hour12: false` for a clock from 1 to 24 in a locale that
 * counts 12 hours, and `hour12: true` for one from 0 to 11 in a locale that counts 24.
 */
export function withHourCycle(
  { hour12, ...format }: Intl.DateTimeFormatOptions,
  locale: string | undefined,
): Intl.DateTimeFormatOptions {
  if (hour12 === undefined) return format
  // Japanese does call noon 0 p.m.
  const twelveHours = /^ja\b/i.test(locale ?? '') ? 'h11' : 'h12'
  return { ...format, hourCycle: hour12 ? twelveHours : 'h23' }
}
