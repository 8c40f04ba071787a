import { errorFromResponse } from '../errors/from-response.ts'
import { networkError } from '../errors/network-error.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { encodeBody, isOneShot, type Encoded } from '../request/body.ts'
import { checkHeaders } from '../request/headers.ts'
import { isRefusal, isWrite, stamp } from './outcome.ts'
import { within } from './within.ts'

/** What the attempts of one call share. */
export interface Call {
  /** The request that `encoded` was made from. */
  source: ApiRequest
  encoded?: Encoded
  /** The last attempt, and how it failed. */
  sent?: ApiRequest
  error?: ApiError
  /** Attempts of a write that are under way, or that ended without a clear answer. */
  unsettled: number
}

/** A symbol, so that the state survives `{ ...request }` and stays out of logs. */
export const callKey: unique symbol = Symbol()

export type CallRequest = ApiRequest & { [callKey]?: Call }

function prepare(
  request: ApiRequest,
  call: Call,
): { body: unknown; headers: Record<string, string> } {
  const { 'content-type': declared, ...headers } = request.headers as Record<string, string>
  const { source } = call
  if (
    !call.encoded ||
    request.body !== source.body ||
    declared !== source.headers['content-type']
  ) {
    call.encoded = encodeBody(request)
    call.source = request
  }
  const { body, type } = call.encoded
  if (type) headers['content-type'] = type
  checkHeaders(headers)
  if (call.sent && isOneShot(body))
    throw call.error ?? invalid('body', 'a stream is sent only once')
  return { body, headers }
}

/** The end of every chain: encodes, keeps the time limits, and turns each failure into an error. */
export async function attempt(request: CallRequest): Promise<ApiResponse> {
  const call = request[callKey] ?? invalid('request', 'pass `next` a copy, as in { ...request }')
  const { body, headers } = prepare(request, call)
  let risk = 0
  try {
    const response = await within(request, (signal, start) => {
      start('timeout')
      risk = +isWrite(request)
      call.unsettled += risk
      call.sent = request
      const stopTimer = start('firstByteTimeout')
      return request.transport!({
        ...request,
        body,
        headers,
        signal,
        onFirstByte: () => {
          stopTimer()
          request.onFirstByte?.()
        },
      })
    })
    if (response.status >= 400) throw errorFromResponse(response)
    call.unsettled -= risk
    return response
  } catch (thrown) {
    const error = (call.error = networkError(thrown))
    // The id that was sent goes before one that the server made up.
    if (request.correlationId) error.correlationId = request.correlationId
    if (isRefusal(error)) call.unsettled -= risk
    throw stamp(error, request, call.unsettled > 0)
  }
}
