import { ApiError } from '@seawall/api-client'
import { expect, test } from 'vitest'
import { packError, unpackError } from './packed-error.ts'

test('an error keeps what a page may show, and nothing else', () => {
  const shown = {
    status: 429,
    code: 'SLOW_DOWN',
    fieldErrors: JSON.parse('{"__proto__":["Odd."],"lines.0.qty":["Too many."]}'),
    outcomeUnknown: true,
    retryAfter: 1000,
    correlationId: 'c1',
  }
  const hidden = { url: 'http://secret/', data: 'secret', cause: new Error('secret') }
  const packed = packError(new ApiError('rate-limited', 'Wait.', { ...shown, ...hidden }))
  expect(packed).not.toContain('secret')

  const error = unpackError(packed)
  expect(error).toBeInstanceOf(ApiError)
  expect(error.toJSON()).toEqual({
    ...shown,
    name: 'ApiError',
    kind: 'rate-limited',
    message: 'Wait.',
  })
})
