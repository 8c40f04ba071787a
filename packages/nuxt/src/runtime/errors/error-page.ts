// Nuxt renders its error page in a second request, and only an h3 error's `data` gets there.
import { createError, type NuxtPayload } from 'nuxt/app'
import { watch } from 'vue'
import { isThrownApiError, packError, publicFieldsOf, unpackError } from './packed-error.ts'

/** With `createError({ data: apiError })`, Nuxt would write out all of it, and so the API's address. */
function trimData(error: unknown): void {
  const outer = error as { data?: unknown } | undefined
  if (isThrownApiError(outer?.data))
    outer.data = { ...publicFieldsOf(outer.data), name: 'ApiError' }
}

export function carryToErrorPage(payload: NuxtPayload): void {
  function wrap(error: unknown): void {
    if (!isThrownApiError(error)) return trimData(error)
    const { status, ...fields } = publicFieldsOf(error)
    const statusCode = status >= 400 ? status : 500
    const carrier = createError({
      statusCode,
      message: error.message,
      data: { apiError: packError(error) },
      cause: error,
      // Nitro logs a fatal error.
      fatal: statusCode >= 500,
    })
    // The failed render may show the error page too, before it is thrown away.
    payload.error = Object.assign(carrier, fields)
  }
  watch(() => payload.error, wrap, { flush: 'sync' })
}

export function receiveOnErrorPage(payload: NuxtPayload): void {
  const packed = (payload.error?.data as { apiError?: unknown } | undefined)?.apiError
  if (typeof packed === 'string') Object.assign(payload, { error: unpackError(packed) })
}
