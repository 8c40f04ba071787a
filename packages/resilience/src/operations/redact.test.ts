import { expect, it } from 'vitest'
import { useFakeTime } from '../../test/fake-time.ts'
import { redact } from '../index.ts'

useFakeTime()

it.each([
  [{ nested: [{ 'X-Api-Key': 'hunter2' }] }],
  [new Headers({ authorization: 'hunter2' })],
  [[['cookie', 'hunter2']]],
  [new Error('failed', { cause: new Error('Authorization: Bearer hunter2') })],
  ['GET url: /a?page=1&access_token=hunter2'],
  ['redis://user:hunter2@127.0.0.1'],
  ['{"password":"a b hunter2"}'],
  ['write to hunter2@example.com'],
  ['eyJhbGci.hunter2.c2ln'],
  [{ plan: 'hunter2' }, { keys: ['plan'] }],
  ['id hunter1 hunter2', { patterns: [/hunter\d/] }],
])('hides the secret in %o', (value, options?) => {
  const text = JSON.stringify(redact(value, options))
  expect(text).toContain('[redacted]')
  expect(text).not.toContain('hunter2')
})

it('keeps what is harmless, and copes with any value', () => {
  const value = { big: 1n, text: 'paid 4242 4242 4242 4242 at 1772323200000', route: '/a?page=2' }
  expect(redact(Object.assign(value, { self: value }))).toEqual({
    big: '1',
    text: 'paid [redacted] at 1772323200000',
    route: '/a?page=2',
    self: '[circular]',
  })
})
