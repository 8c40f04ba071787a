import { warn } from '../intl/fallback.ts'

export type DateFormatName = 'short' | 'long' | 'full'
export type NumberFormatName = 'currency' | 'decimal' | 'percent'

export const datePresets: Record<DateFormatName, Intl.DateTimeFormatOptions> = {
  short: { year: 'numeric', month: '2-digit', day: '2-digit' },
  long: { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  full: { year: 'numeric', month: 'long', day: 'numeric', hour: '2-digit', minute: '2-digit' },
}

export const numberPresets: Record<'decimal' | 'percent', Intl.NumberFormatOptions> = {
  decimal: { style: 'decimal', maximumFractionDigits: 2 },
  percent: { style: 'percent', maximumFractionDigits: 1 },
}

export function resolveFormat<Options extends object>(
  format: string | Options,
  known: Record<string, Options>,
  fallback: string,
): Options {
  if (typeof format === 'object' && format) return format
  if (Object.hasOwn(known, format)) return known[format]!
  warn(
    `There is no format "${format}" among ${Object.keys(known).join(', ')}. Using "${fallback}".`,
  )
  return known[fallback]!
}
