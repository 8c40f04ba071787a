import { parseLocale } from '../intl/locale-tag.ts'

const rightToLeft = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa']

/** For the `dir` attribute. */
export function textDirection(locale: string): 'ltr' | 'rtl' {
  const { script = '' } = parseLocale(locale).maximize()
  return rightToLeft.includes(script) ? 'rtl' : 'ltr'
}
