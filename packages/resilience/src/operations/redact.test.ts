import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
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

it.each([
  ['{"password":"x pass=1 battery","n":1} ok', '{"password":[redacted],"n":1} ok'],
  ["password: 'correct horse' ok", 'password: [redacted] ok'],
  ['{"tokens":["a b","c]"],"n":1}', '{"tokens":[redacted],"n":1}'],
  ['{"secret":{"a":{"b":1},"c":2},"n":1}', '{"secret":[redacted],"n":1}'],
  ['"{\\"password\\":\\"a \\\\\\" b\\",\\"n\\":1}"', '"{\\"password\\":[redacted],\\"n\\":1}"'],
  ['{"password":"cut off in the mid', '{"password":[redacted]'],
  ['token=a=pass=b&page=2', 'token=[redacted]&page=2'],
])('hides the whole value in %s', (text, expected) => {
  expect(redact(text)).toBe(expected)
})

it('shortens objects that refer to each other, and keeps the fields after them', () => {
  const people = Array.from({ length: 100 }, () => ({ bio: 'x'.repeat(50) }))
  for (const person of people) person.friends = [...people]
  const result = redact({ people, empty: new Array(4e9), status: 503 })
  expect(result.status).toBe(503)
  expect(JSON.stringify(result)).toContain('[too large]')
  expect(JSON.stringify(result).length).toBeLessThan(1_000_000)
})

it('hides any secret in JSON, also in JSON inside JSON, and keeps the text after it', () => {
  const pieces = fc.constantFrom(
    ...'" \' \\ = : , } ] { [ & // @ pass= token: Bearer a@b.co x'.split(' '),
    ' ',
    '\n',
  )
  const secrets = fc.array(pieces).map((parts) => `${parts.join('')} hunter2`)
  const property = fc.property(secrets, fc.boolean(), fc.boolean(), (secret, isList, isTwice) => {
    const once = JSON.stringify({ password: isList ? [secret] : secret, after: 'kept' })
    const result = redact(isTwice ? JSON.stringify(once) : once)
    expect(result).not.toContain('hunter2')
    expect(result).toContain('kept')
  })
  fc.assert(property, fuzzing)
})

it('gives JSON for any value', () => {
  const rich = { withMap: true, withSet: true, withDate: true, withBigInt: true }
  const odd = { withBoxedValues: true, withNullPrototype: true, withTypedArray: true }
  const property = fc.property(fc.anything({ ...rich, ...odd }), (value) => {
    expect(JSON.stringify({ value: redact(value) })).toMatch(/^\{/)
  })
  fc.assert(property, fuzzing)
})
