import { mayHaveZeroDash, withoutNoCentsMark, withoutSignCustoms } from './customs.ts'
import { exponents, withMyriadsInDigits } from './myriads.ts'
import { symbolsOf, tidy, toLatinDigits, type Symbols } from './symbols.ts'
import { withoutCurrency, withoutUnit } from './units.ts'

/**
 * - `ambiguous`: its separators do not fit the locale, as with `1.5` in German.
 * - `unexpected-unit`: it has a currency or percent sign that the options did not name.
 * - `too-many-digits`: a JavaScript number would not hold it exactly as written.
 */
type Reason = 'empty' | 'not-a-number' | 'ambiguous' | 'unexpected-unit' | 'too-many-digits'

export type ParsedNumber = { ok: true; value: number } | { ok: false; reason: Reason }

export interface ParseOptions {
  /** Allows this currency's symbol, code or name beside the number. */
  currency?: string
  /** Reads `12.5` and `12.5%` as 0.125. */
  percent?: boolean
}

const refuse = (reason: Reason): ParsedNumber => ({ ok: false, reason })

/** Reads a number as people type and paste it. It refuses rather than guess. */
export function parseNumber(
  text: string | null | undefined,
  locale?: string,
  options: ParseOptions = {},
): ParsedNumber {
  if (text != null && typeof text !== 'string') return refuse('not-a-number')
  const typed = toLatinDigits(tidy(text ?? ''), symbolsOf(locale)).trim()
  if (!typed) return refuse('empty')

  // A tab or a line break inside comes from several cells.
  if (/[^\S ]/.test(typed)) return refuse('not-a-number')

  const { currency } = options
  const bare = withoutUnits(typed, locale, options)
  if (bare !== typed && mayHaveZeroDash(bare, currency)) return refuse('ambiguous')
  const written = takeApart(bare, options)
  if (!written) {
    const hasUnit = /\d/.test(bare) && /[\p{Sc}%円원元]/u.test(bare)
    return refuse(hasUnit ? 'unexpected-unit' : 'not-a-number')
  }

  // Some locales write money with other marks than plain numbers, and people use both.
  const asMoney = read(written, symbolsOf(locale, currency))
  const asPlain = read(written, symbolsOf(locale))
  const [likelier, other] = bare === typed ? [asPlain, asMoney] : [asMoney, asPlain]
  return likelier.ok || !other.ok ? likelier : other
}

function withoutUnits(
  text: string,
  locale: string | undefined,
  { currency, percent }: ParseOptions,
): string {
  if (percent && text.includes('%')) return withoutUnit(text, ['%'])
  if (!currency) return text
  const usual = withoutSignCustoms(text, symbolsOf(locale, currency).decimal)
  return withoutCurrency(usual, currency, locale)
}

interface Written {
  isNegative: boolean
  /** Digits and separators. */
  body: string
  /** The power of ten to multiply by. */
  exponent: number
}

function takeApart(text: string, { currency, percent }: ParseOptions): Written | undefined {
  const plain = withMyriadsInDigits(withoutNoCentsMark(text))
  const parts = /^([-+(△▲]?) *([\d.,٫][\d.,' ٫٬]*)(\p{L}?) *([-)]?)$/u.exec(plain)
  if (!parts) return
  const [, before = '', digits = '', multiplier = '', after = ''] = parts
  const body = digits.trimEnd()
  const exponent = multiplier ? exponents[multiplier] : 0
  const sign = before + after
  if (exponent === undefined || !/\d/.test(body)) return
  if (!['', '+', '-', '()', '△', '▲'].includes(sign)) return
  // Accountants put a loss in brackets, but "(5)" alone may be a footnote.
  if (sign === '()' && !currency && !percent && /^\d+$/.test(body)) return
  return { isNegative: sign !== '' && sign !== '+', body, exponent: exponent - (percent ? 2 : 0) }
}

function read({ isNegative, body, exponent }: Written, symbols: Symbols): ParsedNumber {
  const [whole = '', fraction = '', ...more] = body.split(decimalMark(body, symbols))
  if (more.length || /\D/.test(fraction) || !isWellGrouped(whole, symbols))
    return refuse('ambiguous')

  const digits = whole.replace(/\D/g, '')
  const size = Number(`0${digits}.${fraction}e${exponent}`)
  const [kept = ''] = size.toExponential().split('e')
  if (!Number.isFinite(size) || significant(kept) !== significant(digits + fraction))
    return refuse('too-many-digits')
  return { ok: true, value: isNegative && size ? -size : size }
}

function significant(text: string): string {
  return /[1-9](.*[1-9])?/.exec(text.replace(/\D/g, ''))?.[0] ?? ''
}

function decimalMark(body: string, { decimal, group }: Symbols): string {
  if (body.includes('٫')) return '٫'
  // Where the other mark has no meaning, as "." in French, a keypad types it as the decimal mark.
  const other = decimal === '.' ? ',' : '.'
  const isKeypad = other !== group && !body.includes(decimal) && body.includes(other)
  // "1.500" could still be either, and then fails as a wrong group.
  return isKeypad && !/^[1-9]\d{0,2}[.,]\d{3}$/.test(body) ? other : decimal
}

function isWellGrouped(whole: string, { group, hasLakhs }: Symbols): boolean {
  const mark = /\D/.exec(whole)?.[0]
  if (!mark) return true
  if (mark !== group && !" '٬".includes(mark)) return false
  const shape = whole.replaceAll(mark, '_')
  return (
    /^[1-9]\d{0,2}(_\d{3})+$/.test(shape) || (hasLakhs && /^[1-9]\d?(_\d\d)*_\d{3}$/.test(shape))
  )
}
