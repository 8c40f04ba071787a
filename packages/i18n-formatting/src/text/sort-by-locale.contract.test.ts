import { expect, test } from 'vitest'
import { formatMoney, formatNumber, negotiateLocale, sortByLocale } from '../index.ts'

test('sorts a copy, by the locale and in numeric order', () => {
  const words = Object.freeze(['z', 'ä', 'a10', 'a2'])
  expect(sortByLocale(words, 'de')).toEqual(['ä', 'a2', 'a10', 'z'])
  expect(sortByLocale(words, 'sv')).toEqual(['a2', 'a10', 'z', 'ä'])
  expect(sortByLocale([1.5, -5, 'a', 1.25, -10n], 'en')).toEqual([-10n, -5, 1.25, 1.5, 'a'])
  expect(() => sortByLocale([{}], 'en')).toThrow('Pass `by`')
})

test('missing values go last in either order, or first on request', () => {
  const rows = [null, 'a', '', 'b', NaN].map((name, id) => ({ name, id }))
  const ids = (options) => sortByLocale(rows, 'en', 'name', options).map(({ id }) => id)
  expect([ids(), ids({ order: 'descending' }), ids({ missing: 'first' })]).toEqual([
    [1, 3, 0, 2, 4],
    [3, 1, 0, 2, 4],
    [0, 2, 4, 1, 3],
  ])
})

test.each([
  ['en', ['-10.00', '-5.00', '0.25', 0.3, '0.5', '2a', '10', 'a']],
  ['de', ['-10.00', '0.25', '1.500', '2']],
  ['de', ['−5,00 €', '0,25 €', '0,5 €', '900 €', '1.500 €']],
  ['en', ['-$10', '-$5', '$0.25', '$0.5', '$900', '$1,000']],
  ['en', ['0.25 kg', '0.5 kg']],
  ['en', ['1.2', '1.9.1', '1.10', '2.0']],
  ['en', ['1.9 Limits', '1.10 Errors']],
  ['en', ['1.9 FAQ', '1.10 Errors']],
  ['en', ['ABC 2.00', 'PHP 8', 'TOP 3', 'XYZ 1.00']],
  ['en', ['2025-06-21', '2025-11-01', '9007199254740992', '9007199254740993']],
])('in %s, %j is in order', (locale, sorted) => {
  expect(sortByLocale(sorted.toReversed(), locale)).toEqual(sorted)
})

test.each([
  ['es-MX', 'es-ES es-419', 'es-419'],
  ['es-AR', 'es es-MX', 'es-MX'],
  ['en-AU', 'en en-GB', 'en-GB'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['pt_BR', 'pt-PT pt-BR', 'pt-BR'],
  ['pt-BR', 'en pt_BR', 'pt_BR'],
  ['nn', 'en nb', 'nb'],
  ['ca en', 'es en', 'en'],
  ['sr-Latn', 'en sr', 'en'],
])('%s among %s is %s', (requested, supported, locale) => {
  expect(negotiateLocale(requested.split(' '), supported.split(' '))).toBe(locale)
})

test.each(['en', 'de-AT', 'de-CH', 'fr', 'nl', 'tr', 'he', 'ar-EG', 'fa', 'bn'])(
  'what is printed in %s sorts by value',
  (locale) => {
    for (const print of [
      (amount) => formatNumber(amount, { locale }),
      (amount) => formatNumber(amount / 10, { locale, format: 'percent' }),
      (amount) => formatMoney({ amount, currency: 'CHF' }, locale),
      (amount) => formatMoney({ amount, currency: 'EUR' }, locale, { currencySign: 'accounting' }),
    ]) {
      const sorted = [-1500.5, -10, -5, 0.25, 0.5, 999, 1500].map(print)
      expect(sortByLocale(sorted.toReversed(), locale)).toEqual(sorted)
    }
  },
)
