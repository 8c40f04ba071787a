import { cached, intl } from '../intl/cache.ts'
import { tidy } from './symbols.ts'

/** What people type for a currency, and Intl does not print. */
const customary: Partial<Record<string, string[]>> = {
  AED: ['درهم'],
  ARS: ['pesos'],
  BRL: ['real', 'reais'],
  CHF: ['Fr.', 'SFr.', 'Franken', 'francs'],
  CLP: ['pesos'],
  CNY: ['元', '元整', '圆', '块', 'RMB', 'yuan'],
  COP: ['pesos'],
  CZK: ['Kc'],
  DKK: ['kr.', 'kroner'],
  EUR: ['Euro', 'Euros'],
  GBP: ['pound', 'pounds'],
  HKD: ['元', '港元', '蚊'],
  IDR: ['Rp.', 'rupiah'],
  ILS: ['ש"ח', 'ש״ח'],
  INR: ['Rs.', 'rupees'],
  JPY: ['円', '円也', '圓', 'yen'],
  KRW: ['원', 'won'],
  MXN: ['pesos'],
  NOK: ['kr.', 'kroner'],
  PLN: ['zl'],
  RUB: ['руб.', 'р.', 'рубль', 'рубля', 'рублей'],
  SAR: ['ريال'],
  SEK: ['kr.', 'kronor'],
  THB: ['บาท', 'baht'],
  TRY: ['TL', 'lira'],
  TWD: ['元', '圓', '塊'],
  UAH: ['грн.'],
  USD: ['US$', 'dollar', 'dollars'],
  VND: ['đ', 'đồng', 'VNĐ'],
}

/** Among them they take every plural form of a currency's name. */
const sampleAmounts = [0, 1, 1.5, 2, 3, 5, 11, 20, 100, 1e6]

/** Every way to write a currency beside a number, in small letters, the longest first. */
function unitsOf(currency: string, locale: string | undefined): string[] {
  return cached(`units ${currency} ${locale}`, () => {
    const units = [
      ...printed(currency, locale),
      ...printed(currency, 'en'),
      ...(customary[currency.toUpperCase()] ?? []),
    ].map((unit) => tidy(unit).trim().toLowerCase())
    const withoutDots = units.map((unit) => unit.replace(/\.$/, ''))
    return [...new Set([...units, ...withoutDots])]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length)
  })
}

function printed(currency: string, locale: string | undefined): string[] {
  const units: string[] = []
  for (const currencyDisplay of ['code', 'symbol', 'narrowSymbol', 'name'] as const) {
    for (const minimumFractionDigits of [0, 2]) {
      const options = {
        style: 'currency',
        currency,
        currencyDisplay,
        minimumFractionDigits,
      } as const
      for (const amount of sampleAmounts) {
        const parts = intl(Intl.NumberFormat, locale, options).formatToParts(amount)
        // A name may come with a word of its own, as in the Romanian "20 de lei".
        const words = parts.filter(({ type }) => type === 'currency' || type === 'literal')
        units.push(words.map(({ value }) => value).join(''))
      }
    }
  }
  return units
}

export function withoutCurrency(text: string, currency: string, locale?: string): string {
  const units = unitsOf(currency, locale)
  const rest = withoutUnit(text, units)
  // A sign that several currencies share often comes with the code: $5 USD.
  const hasCode = text
    .toUpperCase()
    .split(/[^A-Z]+/)
    .includes(currency.toUpperCase())
  return hasCode ? withoutUnit(rest, units) : rest
}

/** Takes out one unit, unless it stands between digits. */
export function withoutUnit(text: string, units: string[]): string {
  const lower = text.toLowerCase()
  for (const unit of units) {
    const [before = '', after, ...more] = lower.split(unit)
    if (after === undefined || more.length) continue
    if (!/\d/.test(before) || !/\d/.test(after)) return (before + after).trim()
  }
  return text
}
