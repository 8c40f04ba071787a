import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { formatDate, formatNumber, formatTimeAgo, parseNumber } from '../src/index.ts'

vi.spyOn(console, 'warn').mockImplementation(() => undefined)

const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) }
const locale = fc.constantFrom('en-US', 'de', 'fr', 'de-CH', 'ar-EG', 'ja', 'ko', 'hi')
const textOf = (words) =>
  fc
    .array(fc.oneof(fc.constantFrom(...words.split('|')), fc.string({ maxLength: 1 })))
    .map((parts) => parts.join(''))

test('any text is a finite number, or is refused with a reason', () => {
  const text = textOf(`1|0|500|${'9'.repeat(200)}|.|,| |'|-|(|)|%|$|€|円|万|억|٣|٫|e`)
  const options = fc.constantFrom({}, { percent: true }, { currency: 'USD' }, { currency: 'JPY' })
  const property = fc.property(text, locale, options, (given, locale, options) => {
    const { ok, value, reason } = parseNumber(given, locale, options)
    if (ok) expect(value).toSatisfy(Number.isFinite)
    else expect(reason).toMatch(/^(empty|not-a-number|ambiguous|unexpected-unit|too-many-digits)$/)
    expect(formatNumber(given, { locale })).not.toMatch(/NaN|∞/)
  })
  fc.assert(property, runs)
})

test('any text or number is a date, or the fallback', () => {
  const day = fc.constantFrom('2026-03-01', '0000-01-01', '9999-12-31', '2026-02-30', '')
  const rest = textOf('T00:20| 12:00:60|T24:00|:59|.123456|Z|+02|-23:59| PM| CET|[UTC]')
  const text = fc.tuple(day, rest).map((parts) => parts.join(''))
  const value = fc.oneof(text, fc.double(), fc.constantFrom(8.64e15, -8.64e15))
  const zone = fc.constantFrom(undefined, 'UTC', 'Pacific/Apia')
  const property = fc.property(value, locale, zone, (given, locale, timeZone) => {
    for (const format of [formatDate, formatTimeAgo]) {
      expect(format(given, { locale, timeZone, now: 1.8e12 })).not.toMatch(/^$|NaN|Invalid/)
    }
  })
  fc.assert(property, runs)
})
