import { expect, test } from 'vitest'
import { spaced, warnings } from '../../test/fixtures.ts'
import { formatFileSize, formatMoney, formatNumber } from '../index.ts'

test('money keeps its currency and its digits', () => {
  expect(spaced(formatMoney({ amount: 100, currency: 'USD' }, 'fr'))).toBe('100,00 $US')
  expect(formatMoney({ amount: '12345678901234567890.12', currency: 'usd' }, 'en')).toBe(
    '$12,345,678,901,234,567,890.12',
  )
  expect(formatMoney({ amount: 9007199254740993n, currency: 'KRW' }, 'ko')).toBe(
    '₩9,007,199,254,740,993',
  )
  expect(formatMoney({ amount: -0.001, currency: 'USD' }, 'en')).toBe('$0.00')
})

test.each([null, undefined, '', ' ', '0x10', '1,5', NaN, Infinity, []])(
  '%o is never shown as a number',
  (amount) => {
    const warned = warnings()
    const texts = [
      formatNumber(amount),
      formatMoney({ amount, currency: 'USD' }),
      formatMoney({ amount: 1, currency: amount }),
      formatFileSize(amount),
    ]
    expect(texts).toEqual(['—', '—', '—', '—'])
    expect(warned()).toContain('Expected a valid number')
  },
)
