import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatMoney, parseNumber } from '../index.ts'

const locales =
  'en-US en-IN en-ZA de de-CH de-AT fr fr-CH es es-MX pt-BR pt-PT it nl sv nb fi pl ru tr ar-EG ar-MA fa he hi bn mr th-u-nu-thai ja ko zh-u-nu-hanidec'

test.each([
  ...[' ', '\u00a0', '\u202f', '\u2009'].map((space) => [`1${space}234,5`, 'fr', 1234.5]),
  ["1'234.5", 'de-CH', 1234.5],
  ['1’234.5', 'de-CH', 1234.5],
  ['١٬٢٣٤٫٥', 'ar-EG', 1234.5],
  ['١٢٫٥', 'en', 12.5],
  ['1,234.5', 'ar-EG', 1234.5],
  ['－１，２３４．５', 'ja', -1234.5],
  ['𝟙𝟚', 'en', 12],
  ['−5', 'en', -5],
  ['\u200e+5\n', 'en', 5],
  ['-0', 'en', 0],
  ['.5', 'en', 0.5],
  ['5,', 'de', 5],
  ['1.500', 'de', 1500],
  ['1.5', 'fr', 1.5],
  ['12,34,567', 'en-IN', 1234567],
  ['1,234,567', 'en-IN', 1234567],
  ['100000000000000000000000', 'en', 1e23],
])('reads %j in %s', (text, locale, value) => {
  expect(parseNumber(text, locale)).toEqual({ ok: true, value })
})

test.each([
  ...['1.5', '1.50', '0.500', '1,234.5', '1.2345', '1,2,3'].map((text) => [
    text,
    'de',
    'ambiguous',
  ]),
  ...['1,5', '1.234,5', '12,34,567', '1 2', '1,234 567', ',500', '1234,567'].map((text) => [
    text,
    'en-US',
    'ambiguous',
  ]),
  ['1.500', 'fr', 'ambiguous'],
  ...['abc', '12abc', '1e3', '0x10', '2²', '½', '--5', '5-3', '-', '.', 'Infinity', 5].map(
    (text) => [text, 'en', 'not-a-number'],
  ),
  ...['', ' \u200f', null].map((text) => [text, 'en', 'empty']),
  ...['$5', '5%'].map((text) => [text, 'en', 'unexpected-unit']),
  ...['9007199254740993', '9'.repeat(400), `0.${'0'.repeat(400)}1`].map((text) => [
    text,
    'en',
    'too-many-digits',
  ]),
])('refuses %j in %s as %s', (text, locale, reason) => {
  expect(parseNumber(text, locale)).toEqual({ ok: false, reason })
})

test('a unit is read only when it is the expected one', () => {
  expect(parseNumber('1.234,50 €', 'de', { currency: 'EUR' }).value).toBe(1234.5)
  expect(parseNumber('¥500', 'ja', { currency: 'JPY' }).value).toBe(500)
  expect(parseNumber('5 $', 'de', { currency: 'EUR' }).reason).toBe('unexpected-unit')
  expect(parseNumber('1$5', 'en', { currency: 'USD' }).ok).toBe(false)
  expect(parseNumber('85.6%', 'ko', { percent: true }).value).toBe(0.856)
})

test.each(locales.split(' '))('what Intl prints in %s parses back', async (locale) => {
  const print = (options) =>
    new Intl.NumberFormat(locale, { maximumFractionDigits: 6, ...options }).format
  const [plain, percent, money] = [
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
  ].map(print)
  await fc.assert(
    fc.property(
      fc.integer({ min: -1e13, max: 1e13 }),
      fc.integer({ min: 0, max: 6 }),
      fc.integer({ min: 1, max: 14 }),
      (digits, scale, length) => {
        const value = Number(`${digits % 10 ** length}e-${scale}`) || 0
        expect(parseNumber(plain(value), locale), plain(value)).toEqual({ ok: true, value })
        expect(parseNumber(percent(value), locale, { percent: true }), percent(value)).toEqual({
          ok: true,
          value,
        })
        expect(parseNumber(money(value), locale, { currency: 'EUR' }), money(value)).toEqual({
          ok: true,
          value,
        })
      },
    ),
    { seed: 20260301, numRuns: 100 },
  )
})

test.each([
  ['1,000円', 'ja', 'JPY', 1000],
  ['1.5万円', 'ja', 'JPY', 15_000],
  ['△1,000', 'ja', 'JPY', -1000],
  ['1,000원', 'ko', 'KRW', 1000],
  ['5만 원', 'ko', 'KRW', 50_000],
  ['1,000元', 'zh', 'CNY', 1000],
  ['1.000,- €', 'de', 'EUR', 1000],
  ['-1.000,-- euro', 'de', 'EUR', -1000],
  ['1.234,50', 'de-AT', 'EUR', 1234.5],
  ['1.234,50-', 'de', undefined, -1234.5],
  ['€ 5,00-', 'nl', 'EUR', -5],
  ['Fr. 5.–', 'de-CH', 'CHF', 5],
  ['100:-', 'sv', 'SEK', 100],
  ['1 000 руб', 'ru', 'RUB', 1000],
  ['($5.00)', 'en', 'USD', -5],
  ['(1,234.50)', 'en', undefined, -1234.5],
  ['5 usd', 'en', 'USD', 5],
  ['$5.00 USD', 'en', 'USD', 5],
  ['500 pesos', 'es-MX', 'MXN', 500],
  ['￥1,000－', 'ja', 'JPY', 1000],
  ['1,000-', 'ja', 'JPY', -1000],
  ['1万2,000円', 'ja', 'JPY', 12_000],
  ['-1万500円', 'ja', 'JPY', -10_500],
  ['3천만원', 'ko', 'KRW', 30_000_000],
  ['1억 2천5백만 원', 'ko', 'KRW', 125_000_000],
  ['1,000元整', 'zh', 'CNY', 1000],
  ['Rs. 1,00,000/-', 'en-IN', 'INR', 100_000],
  ['Rp. 10.000,-', 'id', 'IDR', 10_000],
  ['€ 5,=', 'nl', 'EUR', 5],
  ['12€50', 'fr', 'EUR', 12.5],
])('reads %s in %s', (text, locale, currency, value) => {
  expect(parseNumber(text, locale, { currency })).toEqual({ ok: true, value })
})

test.each([
  '100\t200',
  '100\n200',
  '100\r\n200',
  '100  200',
  '-\t5',
  '-5-',
  '(-5.00)',
  '(5.00',
  '5,-',
  '5円',
  '5k',
  '1万5',
  '2千5万',
  '万',
  '1万20000',
  '1万1億',
  '$5$',
])('refuses %j as dollars', (text) =>
  expect(parseNumber(text, 'en', { currency: 'USD' }).ok).toBe(false),
)

test.each([...locales.split(' '), 'ro', 'sw', 'pt-CV'])(
  'what formatMoney prints in %s is read',
  (locale) => {
    for (const currency of ['USD', 'JPY', 'CHF', 'AED', 'CVE'])
      for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name'])
        for (const currencySign of ['standard', 'accounting'])
          for (const value of [1, -22, -1_234_567]) {
            const text = formatMoney({ amount: value, currency }, locale, {
              currencyDisplay,
              currencySign,
            })
            expect(parseNumber(text, locale, { currency }), text).toEqual({ ok: true, value })
          }
  },
)

test.each([
  ['Fr. –.50', 'de-CH', 'CHF'],
  ['-,50 €', 'de', 'EUR'],
])('%s may be half a unit or a loss, and is refused', (text, locale, currency) => {
  expect(parseNumber(text, locale, { currency })).toEqual({ ok: false, reason: 'ambiguous' })
})
