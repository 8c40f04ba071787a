import {
  ApiError,
  errorFromResponse,
  type ApiResponse,
  type Interceptor,
} from '@seawall/api-client'
import { isPlain } from '../is-plain.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` leaves the body as it is. */
    envelope?: false
  }
}

type Body = Record<string, unknown>

export interface EnvelopeOptions {
  /** By default: `error` is true, or `success` or `ok` is false. */
  isError?: (body: Body) => boolean
  /** Picks the data of a success. By default `data`, if it stands beside one of those flags. */
  unwrap?: (body: Body) => unknown
}

const reportsError = (body: Body): boolean =>
  body.error === true || body.success === false || body.ok === false

const takeData = (body: Body): unknown =>
  'data' in body && ['error', 'success', 'ok'].some((flag) => typeof body[flag] === 'boolean')
    ? body.data
    : body

/** Stands in where the body states no status: a client error that has no kind of its own. */
const unstated = 418

/** A status inside the body decides the kind. Without one the failure is the caller's, and is not retried. */
function toError(response: ApiResponse, body: Body): ApiError {
  const stated = [body.status, body.statusCode, body.code].find(
    (value) => typeof value === 'number' && value >= 400 && value < 600,
  ) as number | undefined
  const error = errorFromResponse({ ...response, status: stated ?? unstated })
  const hasFields = Object.keys(error.fieldErrors).length > 0
  const message = error.message.endsWith(`status ${unstated}.`)
    ? 'The server reported a failure.'
    : error.message
  return new ApiError(!stated && hasFields ? 'validation' : error.kind, message, {
    ...error,
    status: stated ?? response.status,
    problem: error.problem,
    response,
  })
}

/** For a server that answers 200 to everything: makes its failures errors, and unwraps the rest. */
export function withEnvelope({
  isError = reportsError,
  unwrap = takeData,
}: EnvelopeOptions = {}): Interceptor {
  return affecting('response', async (request, next) => {
    const response = await next(request)
    const body = response.data
    if (request.envelope === false || !isPlain(body)) return response
    if (isError(body)) throw toError(response, body)
    return { ...response, data: unwrap(body) }
  })
}
