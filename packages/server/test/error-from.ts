import { createClient } from '@seawall/api-client'
import { failure } from '@seawall/test-support'
import { serve } from '@seawall/test-support/node'
import { onTestFinished } from 'vitest'
import { sendResponse } from '../src/express.ts'

/** The `ApiError` that Seawall's client makes of a response. */
export async function errorFrom(response) {
  const { url, close } = await serve((_, res) => sendResponse(res, response))
  onTestFinished(close)
  return failure(createClient({ baseURL: url }).post('/orders'))
}
