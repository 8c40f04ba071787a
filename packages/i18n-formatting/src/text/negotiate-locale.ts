import { match } from '@formatjs/intl-localematcher'
import { parseLocale } from '../intl/locale-tag.ts'

interface Offer<Locale> {
  tag: Locale
  given: Intl.Locale
  full: Intl.Locale
}

/**
 * The best of `supported` for a list such as `navigator.languages`, by CLDR's distances, else
 * `fallback`. A language matches across regions, but never across scripts: `zh-TW` does not get `zh-CN`.
 */
export function negotiateLocale<Locale extends string>(
  requested: readonly string[],
  supported: readonly Locale[],
  fallback: NoInfer<Locale> | undefined = supported[0],
): Locale {
  if (fallback === undefined)
    throw new RangeError('negotiateLocale needs at least one supported locale.')
  const offers = supported.map((tag): Offer<Locale> => {
    const given = parseLocale(tag)
    return { tag, given, full: given.maximize() }
  })
  const wishes = [requested].flat().flatMap(parseWish)

  // Any language on the list comes before one that is only close to it, as Spanish is to Catalan.
  for (const allowsRelative of [false, true]) {
    for (const wish of wishes) {
      const wanted = wish.maximize()
      const candidates = offers.filter(
        ({ full }) =>
          full.script === wanted.script &&
          (allowsRelative || languageOf(full) === languageOf(wanted)),
      )
      const best = closest(wish, candidates)
      if (best) return best.tag
    }
  }
  return fallback
}

/** The list comes from outside, and one bad entry should not hide the next. */
function parseWish(tag: string): Intl.Locale[] {
  try {
    return [parseLocale(tag)]
  } catch {
    return []
  }
}

function closest<Locale>(wish: Intl.Locale, offers: Offer<Locale>[]): Offer<Locale> | undefined {
  const exact = offers.find(({ given }) => String(given) === String(wish))
  if (exact || !offers.length) return exact
  // The first of equals wins, and `de` suits Austria better than `de-CH` does.
  const ordered = [
    ...offers.filter(({ given }) => !given.region),
    ...offers.filter(({ given }) => given.region),
  ]
  const best = match(
    [wish.baseName],
    ordered.map(({ given }) => given.baseName),
    'und',
  )
  return ordered.find(({ given }) => given.baseName === best)
}

/** Browsers send both `no` and `nb` for Norwegian. */
function languageOf({ language }: Intl.Locale): string {
  return language === 'no' ? 'nb' : language
}
