import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'

export interface DurationOptions extends BaseOptions {
  /** @default 'long' */
  style?: 'long' | 'short' | 'narrow'
  /**
   * How many neighbouring units to show, from the largest that fits. The rest is cut off.
   * @default 2
   */
  units?: 1 | 2 | 3 | 4
}

const sizes = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const

/** A length of time in milliseconds, as days, hours, minutes and seconds. */
export function formatDuration(
  ms: number | null | undefined,
  { locale, style = 'long', units = 2, fallback }: DurationOptions = {},
): string {
  if (typeof ms !== 'number' || !Number.isFinite(ms) || ms < 0)
    return unusable(ms, 'duration', fallback)
  // Intl.DurationFormat is missing from Node 22.
  const say = (amount: number, unit: string): string =>
    intl(Intl.NumberFormat, locale, { style: 'unit', unit, unitDisplay: style }).format(amount)
  const parts: string[] = []
  let rest = ms
  for (const [unit, size] of sizes.filter(([, size]) => ms >= size).slice(0, units)) {
    if (rest >= size) parts.push(say(Math.floor(rest / size), unit))
    rest %= size
  }
  return parts.length
    ? intl(Intl.ListFormat, locale, { type: 'unit', style }).format(parts)
    : say(0, 'second')
}
