import { ApiError } from '@seawall/api-client'
import { validateFile, validateFiles } from '@seawall/file-upload'
import { expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { ar, de, en, errorMessage, ja, ko, refusalMessage } from '../messages.ts'

const messages = { ar, de, en, ja, ko }
const translator = (locale) =>
  createI18n({ legacy: false, locale, fallbackLocale: false, messages }).global.t
const file = (name, size = 1, type = '') => ({ name, size, type })
const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort()

test.each(Object.keys(messages))(
  '%s has its own sentence for each key, with the parameters of the English one',
  (locale) => {
    const t = translator(locale)
    const sentences = Object.keys(en.seawall.errors).map((kind) =>
      errorMessage({ kind, outcomeUnknown: kind === 'outcome-unknown' }, t),
    )
    expect(sentences).toEqual(Object.values(messages[locale].seawall.errors))
    expect(new Set(sentences).size).toBe(16)
    for (const [code, text] of Object.entries(en.seawall.uploads)) {
      expect(placeholders(messages[locale].seawall.uploads[code])).toEqual(placeholders(text))
    }
  },
)

test('real refusals fill every parameter', () => {
  const pair = [file('a.png', 5), file('b.png', 5)]
  const refusals = [
    ...[
      file('pdf'),
      file('a.exe'),
      file('a.png', 1, 'text/html'),
      file('a.png', 0),
      file('a.png', 6e7),
    ].map((one) => validateFile(one)),
    validateFiles(pair, { maxFiles: 1 })[1],
    validateFiles(pair, { maxTotalSize: 6 })[1],
  ]
  expect(new Set(refusals.map(({ code }) => code)).size).toBe(7)
  for (const { code, params } of refusals) {
    for (const name of placeholders(en.seawall.uploads[code]))
      expect(params).toHaveProperty(name.slice(1, -1))
  }
  expect(refusalMessage(refusals[4], translator('en'), 'en')).toBe(
    '“a.png” is larger than the limit of 50 MB.',
  )
  const odd = validateFile(file('{a}|@b.png', 6e6), { maxSize: 1_500_000 })
  expect(refusalMessage(odd, translator('de'), 'de')).toMatch(/^„\{a\}\|@b.png“ .* 1,5\sMB\.$/)
})

test('a write that may have happened never says just to try again', () => {
  const t = translator('en')
  expect(errorMessage(new ApiError('timeout', 'x', { outcomeUnknown: true }), t)).toContain(
    'Check its status',
  )
  for (const thrown of [null, new Error('x'), { kind: 'other' }])
    expect(errorMessage(thrown, t)).toBe(en.seawall.errors.unexpected)
})

test.each(Object.keys(messages))('%s says what a renamed file really is', (locale) => {
  const params = { name: 'a.jpg', extension: 'jpg', detected: 'heic' }
  expect(refusalMessage({ code: 'CONTENT_MISMATCH', params }, translator(locale))).toContain('heic')
})
