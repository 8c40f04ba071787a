import { expect, test } from 'vitest'
import { negotiateLocale } from '../index.ts'

test.each([
  [['de-AT', 'en-US'], 'de'],
  [['fr', 'en_gb'], 'en-GB'],
  [['en'], 'en-US'],
  [['zh-HK'], 'zh-TW'],
  [['zh-CN'], 'ko'],
  [['*', '', 'no'], 'nb'],
  [[], 'ko'],
])('negotiates %j to %s', (requested, locale) => {
  expect(negotiateLocale(requested, ['ko', 'en-GB', 'en-US', 'de-CH', 'de', 'zh-TW', 'nb'])).toBe(
    locale,
  )
})
