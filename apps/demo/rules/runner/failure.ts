import { isApiError, type ApiError } from '@seawall/api-client'

/** The error of a call, or `undefined` if it succeeded. */
export async function failureOf(call: Promise<unknown>): Promise<ApiError | undefined> {
  try {
    await call
  } catch (error) {
    if (isApiError(error)) return error
    throw error
  }
}

/** `ok`, or the kind of the call's error. */
export async function endOf(call: Promise<unknown>): Promise<string> {
  return (await failureOf(call))?.kind ?? 'ok'
}
