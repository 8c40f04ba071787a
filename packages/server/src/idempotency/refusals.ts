import { problem } from '../protocol/problem.ts'
import { maxKeyLength } from './key.ts'

/** Every response that `idempotent` makes by itself. */
export const refusals = {
  keyRequired: (): Response =>
    problem(400, {
      code: 'IDEMPOTENCY_KEY_REQUIRED',
      detail: 'This request needs an Idempotency-Key header.',
    }),
  badKey: (): Response =>
    problem(400, {
      code: 'BAD_IDEMPOTENCY_KEY',
      detail: `An idempotency key has 1 to ${maxKeyLength} characters.`,
    }),
  bodyIncomplete: (): Response =>
    problem(400, { code: 'BODY_INCOMPLETE', detail: 'The body did not arrive whole.' }),
  inProgress: (): Response =>
    problem(
      409,
      {
        code: 'REQUEST_IN_PROGRESS',
        detail: 'Another request is in the way. Send this one again.',
      },
      { 'retry-after': '1' },
    ),
  bodyTooLarge: (limit: number): Response =>
    problem(413, { code: 'BODY_TOO_LARGE', detail: `A body has at most ${limit} bytes.` }),
  keyReused: (): Response =>
    problem(422, {
      code: 'IDEMPOTENCY_KEY_REUSED',
      detail: 'This key was used for another request.',
    }),
  internalError: (): Response =>
    problem(500, { code: 'INTERNAL_ERROR', detail: 'Something went wrong on our side.' }),
}
