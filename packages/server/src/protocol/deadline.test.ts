import { afterEach, expect, it, vi } from 'vitest'
import { deadlineSignal } from '../index.ts'

afterEach(() => vi.restoreAllMocks())

it.each([
  { header: '300', expected: 300 },
  { header: '0.5', expected: 1 },
  { header: '9000', max: 5000, expected: 5000 },
  { header: 'soon', max: 5000, expected: 5000 },
  { header: 'soon' },
  { header: '1e99' },
  {},
])('aborts after $expected ms for $header, with max $max', ({ header, max, expected }) => {
  const timeout = vi.spyOn(AbortSignal, 'timeout')
  const signal = deadlineSignal({ headers: { 'x-request-timeout': header } }, { max })
  expect(signal.aborted).toBe(false)
  expect(timeout.mock.calls).toEqual(expected ? [[expected]] : [])
})

it.each(['0', '-5'])('has aborted already for %s', (budget) => {
  const signal = deadlineSignal({ headers: new Headers({ budget }) }, { header: 'Budget' })
  expect(signal.reason.name).toBe('TimeoutError')
})
