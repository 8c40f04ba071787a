import { cached } from '../intl/cache.ts'
import { parseNumber } from '../numbers/parse-number.ts'
import { symbolsOf, tidy, toLatinDigits } from '../numbers/symbols.ts'

/** Gives the amount that a text begins with. */
export type AmountReader = (text: string) => number | undefined

interface Numbered {
  isNegative: boolean
  /** With their separators. */
  digits: string
  /** Whatever follows them. */
  rest: string
}

/** A sign and a unit in either order, digits with their separators, and whatever follows. */
const leadingNumber = /^([-+]?)(?:(?:[A-Z]{0,2}\p{Sc}|%) ?)?([-+]?)(\.?\d+(?:[.,' ٫٬]\d+)*)(.*)$/su
/** A loss in a ledger. "(1)" is a footnote. */
const inBrackets = /^\((.*\d[.,٫]\d.*|\p{Sc} ?\d+)\)$/u
/** Only with cents, since "TOP 3" is no sum of Tongan money. */
const withCurrencyCode = /^(-?)([A-Z]{3}) ?(-?\d[\d.,' ٬]*[.,٫]\d\d)$/
/** After "0.25" this makes an amount. After "1.10", a longer text makes the number of a heading. */
const shortUnit = /^ ?[^\d\s]{0,3}$/
const plainDecimal = /^(\d+|\d*\.\d+)$/
const outline = /^\d+(\.\d+){2,}$/

/**
 * "1.500" may be an API's decimal, a German thousand or a version. The other `texts` of its list
 * decide, and without a sign from them it is a plain decimal.
 */
export function amountReader(texts: string[], locale: string | undefined): AmountReader {
  const inLocale = (digits: string): number | undefined => {
    const plain = parseNumber(digits, locale)
    // With any currency, the marks that the locale uses for money are read too.
    const parsed = plain.ok ? plain : parseNumber(digits, locale, { currency: 'EUR' })
    return parsed.ok ? parsed.value : undefined
  }
  const numbered = texts.flatMap((text) => takeApart(text, locale) ?? [])
  const others = numbered.map(({ digits }) => digits).filter((digits) => !plainDecimal.test(digits))
  const hasVersions = others.some(
    (digits) => outline.test(digits) && inLocale(digits) === undefined,
  )
  const isLocalised = others.some((digits) => inLocale(digits) !== undefined)
  const hasHeadings = numbered.some(
    ({ digits, rest }) => digits.includes('.') && /^ \p{Lu}/u.test(rest) && !shortUnit.test(rest),
  )

  function sizeOf({ digits, rest }: Numbered): number {
    const wholePart = Number.parseInt(`0${digits}`)
    if (hasVersions) return wholePart
    const isPlain = plainDecimal.test(digits)
    const size = isPlain && !isLocalised ? Number(digits) : (inLocale(digits) ?? Number(digits))
    if (Number.isNaN(size)) return wholePart
    const isHeading = !shortUnit.test(rest) || (hasHeadings && /\p{Lu}/u.test(rest))
    return isHeading ? Math.trunc(size) : size
  }

  return (text) => {
    const parts = takeApart(text, locale)
    if (!parts) return
    return parts.isNegative ? -sizeOf(parts) : sizeOf(parts)
  }
}

function takeApart(text: string, locale: string | undefined): Numbered | undefined {
  // Most texts are words, and this spares them the work below.
  if (!/^\P{L}*(\p{Lu}{1,3}\P{L}*)?\p{Nd}/u.test(text)) return
  const signed = toLatinDigits(tidy(text), symbolsOf(locale)).trim().replace(inBrackets, '-$1')
  const [, outerSign, innerSign, digits, rest = ''] = leadingNumber.exec(withoutCode(signed)) ?? []
  if (!digits) return
  return { isNegative: outerSign === '-' || innerSign === '-', digits, rest }
}

function withoutCode(text: string): string {
  const [, sign = '', code, amount = ''] = withCurrencyCode.exec(text) ?? []
  if (!code) return text
  const codes = cached('currency codes', () => Intl.supportedValuesOf('currency'))
  return codes.includes(code) ? sign + amount : text
}
