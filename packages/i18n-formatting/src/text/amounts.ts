import { parseNumber } from '../numbers/parse-number.ts'

/** Gives the amount that a text begins with. */
export type AmountReader = (text: string) => number | undefined

/** A sign and a currency in either order, digits with their separators, and whatever follows. */
const leadingNumber =
  /^\s*([+\-−]?)(?:[A-Z]{0,2}\p{Sc}\s?)?([+\-−]?)(\.?\d+(?:[.,'’\s]\d+)*)(.*)$/su
/** After "0.25" this makes an amount. After "1.10", a longer text makes the number of a heading. */
const shortUnit = /^\s?[^\d\s]{0,3}$/
const plainDecimal = /^(\d+|\d*\.\d+)$/
const outline = /^\d+(\.\d+){2,}$/

/**
 * "1.500" may be an API's decimal, a German thousand or a version. The other `texts` of its list
 * decide, and without a sign from them it is a plain decimal.
 */
export function amountReader(texts: string[], locale: string | undefined): AmountReader {
  const inLocale = (digits: string): number | undefined => {
    const parsed = parseNumber(digits, locale)
    return parsed.ok ? parsed.value : undefined
  }
  const others = texts
    .map((text) => leadingNumber.exec(text)?.[3])
    .filter((digits): digits is string => !!digits && !plainDecimal.test(digits))
  const hasVersions = others.some(
    (digits) => outline.test(digits) && inLocale(digits) === undefined,
  )
  const isLocalised = others.some((digits) => inLocale(digits) !== undefined)

  function sizeOf(digits: string, rest: string): number {
    const wholePart = Number.parseInt(`0${digits}`)
    if (hasVersions) return wholePart
    const isPlain = plainDecimal.test(digits)
    const size = isPlain && !isLocalised ? Number(digits) : (inLocale(digits) ?? Number(digits))
    if (Number.isNaN(size)) return wholePart
    return shortUnit.test(rest) ? size : Math.trunc(size)
  }

  return (text) => {
    const [, outerSign = '', innerSign = '', digits, rest = ''] = leadingNumber.exec(text) ?? []
    if (!digits) return
    const size = sizeOf(digits, rest)
    return /[-−]/.test(outerSign + innerSign) ? -size : size
  }
}
