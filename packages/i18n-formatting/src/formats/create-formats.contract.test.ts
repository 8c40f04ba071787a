import { expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { spaced } from '../../test/fixtures.ts'
import { addLocale, createFormats } from '../index.ts'

const month = { datetimeFormats: { month: { month: 'long' } } }

test.each([
  [{ en_US: { currency: 'USD' } }, {}, '"en_US" is not a locale tag'],
  [{ de: { currency: 'EUO' } }, {}, 'Locale "de": "EUO"'],
  [{ de: {} }, {}, 'currency code'],
  [{ de: { currency: 'EUR' } }, { timeZone: 'Berlin' }, 'Berlin'],
  [{ de: { currency: 'EUR', datetimeFormats: { x: { month: 'huge' } } } }, {}, 'huge'],
  [
    { de: { currency: 'EUR', ...month }, ko: { currency: 'KRW' } },
    {},
    '"ko" lacks datetimeFormats.month',
  ],
])('names a mistake at once: %j', (locales, options, message) => {
  expect(() => createFormats(locales, options)).toThrow(message)
})

test.each([false, true])(
  'a locale added later gets the same names and zone (legacy: %s)',
  (legacy) => {
    const formats = createFormats({ ko: { currency: 'KRW', ...month } }, { timeZone: 'Asia/Seoul' })
    const { global } = createI18n({ legacy, locale: 'ko', ...formats })
    expect(() => addLocale(global, 'de', { currency: 'EUR' })).toThrow(
      '"de" lacks datetimeFormats.month',
    )
    addLocale(global, 'de', { currency: 'EUR', ...month })
    expect(global.d(new Date('2026-02-28T16:00Z'), 'month', 'de')).toBe('März')
    expect(spaced(global.n(5, 'currency', 'de'))).toBe('5,00 €')
  },
)
