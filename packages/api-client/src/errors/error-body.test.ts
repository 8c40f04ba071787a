import { expect, it } from 'vitest'
import { readErrorBody } from './error-body.ts'

it.each([
  { title: ['Too long.'], detail: ['Required.'] },
  { detail: ['Required.'] },
  { name: ['Taken.'], error: ['Required.'], errors: ['Required.'], issues: ['Required.'] },
  { param: ['Unknown.'], details: ['Required.'], code: ['Taken.'], message: ['Required.'] },
])("reads a form's fields that are named like an envelope's members: %j", (body) => {
  expect(readErrorBody(body, 400).fieldErrors).toEqual(body)
})

it.each([
  [{ assignee: 'Is on leave.' }, { assignee: ['Is on leave.'] }],
  [
    { due: 'is too soon', tags: ['Empty'] },
    { due: ['is too soon'], tags: ['Empty'] },
  ],
  [
    { title: 'Too long.', name: '必須です。' },
    { title: ['Too long.'], name: ['必須です。'] },
  ],
  [{ address: { zip: 'Is unknown.' } }, { 'address.zip': ['Is unknown.'] }],
  [{ password: 'Is too short.' }, { password: ['Is too short.'] }],
])('reads bare sentences in %j', (body, fieldErrors) => {
  expect(readErrorBody(body, 400).fieldErrors).toEqual(fieldErrors)
})

it.each([
  { email: 'ann@shop.test', note: 'Leave it at the door.' },
  { password: 'correct horse battery' },
  { status: 400, hint: 'Read the manual.' },
  { title: 'Bad request' },
  { status: 'Bad Request', reason: 'No such stop.' },
  { detail: 'No such stop.', hint: 'Read the manual.' },
])('takes no field from an echo or an envelope: %j', (body) => {
  expect(readErrorBody(body, 400).fieldErrors).toEqual({})
})

it('still has a message when `detail` is a list', () => {
  expect(readErrorBody({ detail: ['Dates clash.'] }, 400).message).toBe('Dates clash.')
})
