import { expect, test } from 'vitest'
import { textDirection } from '../index.ts'

test('direction follows the script', () => {
  expect(['ar', 'he', 'fa', 'ko', 'az', 'az-Arab'].map(textDirection)).toEqual([
    'rtl',
    'rtl',
    'rtl',
    'ltr',
    'ltr',
    'rtl',
  ])
})
