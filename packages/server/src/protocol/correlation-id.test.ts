import { expect, it } from 'vitest'
import { correlationIdOf } from '../index.ts'

it("takes the caller's id, from a web Request or from Node's", () => {
  expect(correlationIdOf({ headers: new Headers({ 'x-correlation-id': 'c-1' }) })).toBe('c-1')
  expect(correlationIdOf({ headers: { trace: 'c-2' } }, { header: 'Trace' })).toBe('c-2')
})

it.each([undefined, '', 'a\nlevel=error', '<b>', 'x'.repeat(101)])('replaces %j', (id) => {
  expect(correlationIdOf({ headers: { 'x-correlation-id': id } })).toMatch(/^[\da-f-]{36}$/)
})
