import { expect, it } from 'vitest'
import { z } from 'zod'
import { errorFrom } from '../../test/error-from.ts'
import { fieldErrorsOf, validationProblem } from '../index.ts'

it("gives the client a schema's issues as fieldErrors", async () => {
  const schema = z.object({
    lines: z.array(z.object({ qty: z.int('Whole') })),
    'a/b~': z.string('Text'),
  })
  const { issues } = await schema['~standard'].validate({ lines: [{ qty: 1.5 }] })
  const error = await errorFrom(validationProblem(issues))
  expect(error).toMatchObject({ status: 400, code: 'VALIDATION_FAILED' })
  expect({ ...error.fieldErrors }).toEqual({ 'lines.0.qty': ['Whole'], 'a/b~': ['Text'] })
})

it('takes segments that are objects, and issues of the whole body', async () => {
  const issues = [{ message: 'Short', path: [{ key: 'name' }] }, { message: 'Dates cross' }]
  const error = await errorFrom(validationProblem(issues, { status: 422 }))
  expect(error).toMatchObject({ status: 422, message: 'Dates cross' })
  expect({ ...error.fieldErrors }).toEqual({ name: ['Short'] })
})

it('lists 50 issues at most, and nothing of the input', () => {
  const errors = fieldErrorsOf(
    Array(99).fill({ message: 'No', code: 'too_small', input: 'hunter2' }),
  )
  expect(errors).toEqual(Array(50).fill({ pointer: '#/', detail: 'No', code: 'TOO_SMALL' }))
})
