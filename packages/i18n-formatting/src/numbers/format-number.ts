import { intl } from '../intl/cache.ts'
import { unusable, type BaseOptions } from '../intl/fallback.ts'
import { numberPresets, resolveFormat } from '../formats/presets.ts'

/** A string is a plain decimal, such as `'1234.50'`. It and a BigInt keep every digit. */
export type NumberInput = number | bigint | string | null | undefined

export interface NumberOptions<Name extends string = 'decimal' | 'percent'> extends BaseOptions {
  /** @default 'decimal' */
  format?: Name | Intl.NumberFormatOptions
}

export interface Money {
  /** In whole units of the currency: dollars, not cents. */
  amount: NumberInput
  currency: string
}

export type MoneyOptions = Omit<Intl.NumberFormatOptions, 'style' | 'currency'> &
  Pick<BaseOptions, 'fallback'>

function isNumeric(value: NumberInput): value is number | bigint | `${number}` {
  // Intl would print "" and null as 0, and "0x10" as 16.
  if (typeof value === 'string')
    return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value) && Number.isFinite(+value)
  return typeof value === 'bigint' || Number.isFinite(value)
}

export function formatNumber(
  value: NumberInput,
  { locale, format = 'decimal', fallback }: NumberOptions = {},
): string {
  if (!isNumeric(value)) return unusable(value, 'number', fallback)
  // What rounds to zero has no minus sign.
  const options: Intl.NumberFormatOptions = {
    signDisplay: 'negative',
    ...resolveFormat(format, numberPresets, 'decimal'),
  }
  return intl(Intl.NumberFormat, locale, options).format(value)
}

/** The amount keeps its own currency, whatever the locale. */
export function formatMoney(
  money: Money | null | undefined,
  locale?: string,
  { fallback, ...options }: MoneyOptions = {},
): string {
  if (typeof money?.currency !== 'string' || !/^[a-z]{3}$/i.test(money.currency))
    return unusable(money?.currency, 'currency code', fallback)
  return formatNumber(money.amount, {
    locale,
    fallback,
    format: { ...options, style: 'currency', currency: money.currency },
  })
}
