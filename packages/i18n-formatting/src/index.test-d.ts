import type { ApiErrorKind } from '@seawall/api-client'
import type { RefusalCode, RefusalParams } from '@seawall/file-upload'
import { expectTypeOf, test } from 'vitest'
import { createI18n, useI18n } from 'vue-i18n'
import { addLocale, createFormats, formatDate } from './index.ts'
import { en, errorMessage, refusalMessage, type Messages } from './messages.ts'
import { useFormatters } from './vue.ts'

test('the messages are in step with the error kinds and upload codes', () => {
  expectTypeOf<keyof Messages['seawall']['errors']>().toEqualTypeOf<
    ApiErrorKind | 'outcome-unknown' | 'unexpected'
  >()
  expectTypeOf<keyof Messages['seawall']['uploads']>().toEqualTypeOf<RefusalCode>()
  // The refusals that the run-time test does not produce.
  expectTypeOf<keyof RefusalParams['CONTENT_MISMATCH']>().toEqualTypeOf<
    'name' | 'extension' | 'detected'
  >()
  expectTypeOf<keyof RefusalParams['FILE_UNREADABLE' | 'DUPLICATE_FILE']>().toEqualTypeOf<'name'>()
  errorMessage(null, useI18n().t)
  refusalMessage({ code: 'FILE_EMPTY', params: {} }, useI18n().t)
})

test('format names are typed, and every locale needs each', () => {
  const formats = createFormats({
    ko: { currency: 'KRW', datetimeFormats: { month: { month: 'long' } } },
    de: {
      currency: 'EUR',
      datetimeFormats: { month: { month: 'short' }, short: { dateStyle: 'short' } },
    },
  })
  expectTypeOf<keyof typeof formats.datetimeFormats.ko>().toEqualTypeOf<
    'short' | 'long' | 'full' | 'month'
  >()
  const i18n = createI18n({ legacy: false, locale: 'ko', messages: { ko: en, de: en }, ...formats })
  addLocale(i18n.global, 'ja', { currency: 'JPY' })
  createFormats({
    ko: { currency: 'KRW', numberFormats: { compact: { notation: 'compact' } } },
    // @ts-expect-error it lacks compact
    de: { currency: 'EUR' },
  })
  // @ts-expect-error no such format
  formatDate(0, { format: 'tiny' })
  useFormatters<'month'>().date(0, 'month')
  // @ts-expect-error no such format
  useFormatters().date(0, 'month')
})
