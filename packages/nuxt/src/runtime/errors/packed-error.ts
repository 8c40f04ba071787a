import { ApiError, isApiError } from '@seawall/api-client'

/** What may go into HTML. The answer, the URL, the cause and the stack may each hold a secret. */
const publicFields = [
  'kind',
  'message',
  'status',
  'code',
  'fieldErrors',
  'outcomeUnknown',
  'unsent',
  'permanent',
  'retryAfter',
  'correlationId',
] as const

type PublicFields = Pick<ApiError, (typeof publicFields)[number]>

/** Plain data that only looks like one stays plain data. */
export function isThrownApiError(value: unknown): value is ApiError {
  return value instanceof Error && isApiError(value)
}

export function publicFieldsOf(error: ApiError): PublicFields {
  return Object.fromEntries(publicFields.map((name) => [name, error[name]])) as PublicFields
}

/** As text, because Nuxt's payload refuses some keys that a server may give a field. */
export function packError(error: ApiError): string {
  return JSON.stringify(publicFieldsOf(error))
}

export function unpackError(packed: string): ApiError {
  const { kind, message, ...details } = JSON.parse(packed) as PublicFields
  return new ApiError(kind, message, details)
}
