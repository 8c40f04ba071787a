import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'

export interface FileSizeOptions extends BaseOptions {
  /**
   * Bytes to a kilobyte. Intl has no KiB, so the unit's name is the same for both.
   * @default 1000
   */
  base?: 1000 | 1024
  /**
   * `down` suits a limit, which must not promise more than is allowed.
   * @default 'nearest'
   */
  rounding?: 'nearest' | 'down'
}

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte']

export function formatFileSize(
  bytes: number | bigint | null | undefined,
  { locale, base = 1000, rounding, fallback }: FileSizeOptions = {},
): string {
  let size = typeof bytes === 'bigint' ? Number(bytes) : bytes
  if (typeof size !== 'number' || !Number.isFinite(size) || size < 0)
    return unusable(bytes, 'size in bytes', fallback)
  const round = (value: number): number =>
    (rounding === 'down' ? Math.floor : Math.round)(value * 10) / 10
  let step = 0
  // Rounded first, so that 999,999 bytes is not "1,000 kB".
  while (round(size) >= base && step < units.length - 1) {
    size /= base
    step++
  }
  // The short English form is "5 byte".
  return intl(Intl.NumberFormat, locale, {
    style: 'unit',
    unit: units[step],
    unitDisplay: step ? 'short' : 'long',
  }).format(round(size))
}
