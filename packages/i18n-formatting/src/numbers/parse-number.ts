import { intl } from '../intl/cache.ts'
import { symbolsOf, tidy, toLatinDigits, type Symbols } from './symbols.ts'

/**
 * - `ambiguous`: its separators do not fit the locale, as with `1.5` in German.
 * - `unexpected-unit`: it has a currency or percent sign that the options did not name.
 * - `too-many-digits`: a JavaScript number would not hold it exactly as written.
 */
type Reason = 'empty' | 'not-a-number' | 'ambiguous' | 'unexpected-unit' | 'too-many-digits'

export type ParsedNumber = { ok: true; value: number } | { ok: false; reason: Reason }

export interface ParseOptions {
  /** Allows this currency's symbol or code beside the number. */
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

  const bare = withoutUnit(typed, locale, options)
  const symbols = symbolsOf(locale, bare === typed ? undefined : options.currency)
  const [, sign, body] = /^([+-]?) *([\d.,٫][\d.,' ٫٬]*)$/.exec(bare) ?? []
  if (!body || !/\d/.test(body))
    return refuse(/\d/.test(bare) && /[\p{Sc}%]/u.test(bare) ? 'unexpected-unit' : 'not-a-number')

  const [whole = '', fraction = '', ...more] = body.split(decimalMark(body, symbols))
  if (more.length || /\D/.test(fraction) || !isWellGrouped(whole, symbols))
    return refuse('ambiguous')

  const digits = whole.replace(/\D/g, '')
  const value = Number(`${sign}0${digits}.${fraction}e${options.percent ? -2 : 0}`)
  if (
    significant(value.toExponential().split('e')[0]!) !== significant(digits + fraction) ||
    !Number.isFinite(value)
  )
    return refuse('too-many-digits')
  return { ok: true, value: value || 0 }
}

function significant(text: string): string {
  return /[1-9](.*[1-9])?/.exec(text.replace(/\D/g, ''))?.[0] ?? ''
}

function withoutUnit(
  text: string,
  locale: string | undefined,
  { currency, percent }: ParseOptions,
): string {
  const units = percent ? ['%'] : []
  for (const currencyDisplay of currency ? (['code', 'symbol', 'narrowSymbol'] as const) : []) {
    const parts = intl(Intl.NumberFormat, locale, {
      style: 'currency',
      currency,
      currencyDisplay,
    }).formatToParts(1)
    units.push(tidy(parts.find(({ type }) => type === 'currency')!.value))
  }
  for (const unit of units) {
    // Both won signs and both yen signs are in use.
    const plain = text.replace('￦', '₩').replace('￥', '¥')
    const [before = '', after, ...more] = plain.split(unit.replace('￥', '¥'))
    if (after !== undefined && !more.length && !(/\d/.test(before) && /\d/.test(after)))
      return (before + after).trim()
  }
  return text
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
