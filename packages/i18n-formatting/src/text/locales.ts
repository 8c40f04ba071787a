/**
 * The best of `supported` for a list such as `navigator.languages`, else `fallback`. A language
 * matches across regions, but never across scripts: `zh-TW` does not get `zh-CN`.
 */
export function negotiateLocale<Locale extends string>(
  requested: readonly string[],
  supported: readonly Locale[],
  fallback: NoInfer<Locale> | undefined = supported[0],
): Locale {
  if (fallback === undefined)
    throw new RangeError('negotiateLocale needs at least one supported locale.')
  const offers = supported.map((tag) => ({ tag, given: parse(tag), full: parse(tag).maximize() }))
  for (const tag of [requested].flat()) {
    let wanted: Intl.Locale
    try {
      wanted = parse(tag.replaceAll('_', '-')).maximize()
    } catch {
      // The list comes from outside, and one bad entry should not hide the next.
      continue
    }
    const matches = offers.filter(
      ({ full }) => languageOf(full) === languageOf(wanted) && full.script === wanted.script,
    )
    const best =
      matches.find((offer) => offer.tag.toLowerCase() === tag.toLowerCase()) ??
      matches.find(({ full }) => full.region === wanted.region) ??
      matches.find(({ given }) => !given.region) ??
      matches[0]
    if (best) return best.tag
  }
  return fallback
}

/** For the `dir` attribute. */
export function textDirection(locale: string): 'ltr' | 'rtl' {
  return /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr/.test(parse(locale).maximize().script ?? '')
    ? 'rtl'
    : 'ltr'
}

function parse(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag)
  } catch (cause) {
    throw new RangeError(`"${tag}" is not a locale tag, such as "en-US".`, { cause })
  }
}

/** Browsers send both `no` and `nb` for Norwegian. */
function languageOf({ language }: Intl.Locale): string {
  return language === 'no' ? 'nb' : language
}
