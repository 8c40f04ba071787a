import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'

export interface ListOptions extends BaseOptions, Pick<Intl.ListFormatOptions, 'type' | 'style'> {}

/** "a, b, and c", or with `type: 'disjunction'` "a, b, or c". Missing and empty items are left out. */
export function formatList(
  items: Iterable<string | null | undefined> | null | undefined,
  { locale, fallback, ...options }: ListOptions = {},
): string {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    return unusable(items, 'list', fallback)
  return intl(Intl.ListFormat, locale, options).format(
    [...items].filter((item) => item != null && item !== '').map(String),
  )
}
