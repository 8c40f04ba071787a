/** Gives `zh-CN` for POSIX's `zh_CN` and `zh_CN.UTF-8`, and `zh-Hans-CN` for Java's `zh_CN_#Hans`. */
export function toLocaleTag<Given extends string | undefined>(locale: Given): Given | string {
  if (typeof locale !== 'string') return locale
  const withoutEncoding = locale.replace(/[.@].*/, '')
  return withoutEncoding
    .replace(/(_\w*)_#(\w+)/, '_$2$1')
    .replace(/_$/, '')
    .replaceAll('_', '-')
}

export function parseLocale(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(toLocaleTag(tag))
  } catch (cause) {
    throw new RangeError(`"${tag}" is not a locale tag, such as "en-US".`, { cause })
  }
}
