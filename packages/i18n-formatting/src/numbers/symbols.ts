import { cached, intl } from '../intl/cache.ts'

export interface Symbols {
  decimal: string
  group: string
  /** Groups as in 12,34,567. */
  hasLakhs: boolean
  /** The locale's own digits, from 0. */
  digits: string[]
}

/** Some locales, such as de-AT and fr-CH, write money with other marks than plain numbers. */
export function symbolsOf(locale?: string, currency?: string): Symbols {
  return cached(`symbols ${locale} ${currency}`, () => {
    // The Arabic separators mean the same everywhere, so only the Latin ones depend on the locale.
    const parts = intl(Intl.NumberFormat, locale, {
      numberingSystem: 'latn',
      minimumFractionDigits: 1,
      ...(currency && { style: 'currency', currency }),
    }).formatToParts(1234567.5)
    const part = (type: string): string => parts.find((other) => other.type === type)?.value ?? ''
    const native = intl(Intl.NumberFormat, locale)
    const digits = Array.from({ length: 10 }, (_, digit) => native.format(digit))
    return {
      decimal: part('decimal'),
      group: tidy(part('group')),
      hasLakhs: part('integer') === '12',
      digits,
    }
  })
}

/** Gives look-alike characters one form. NFKC would go too far: it makes 2² into 22. */
export function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[’‘ʼ´`]/g, "'")
    .replace(/[−‐‑‒–—﹣]/g, '-')
    .replaceAll('￦', '₩')
    .replaceAll('￥', '¥')
    .replaceAll('￡', '£')
    .replaceAll('،', ',')
    .replaceAll('٪', '%')
}

export function toLatinDigits(text: string, { digits }: Symbols): string {
  return text.replace(/[^ -~]/gu, (character) => {
    if (digits.includes(character)) return String(digits.indexOf(character))
    const code = character.codePointAt(0)!
    if (!isDigit(code)) return character
    // Unicode keeps each script's digits in a run from 0 to 9, and some runs adjoin.
    let first = code
    while (isDigit(first - 1)) first--
    return String((code - first) % 10)
  })
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(code))
}
