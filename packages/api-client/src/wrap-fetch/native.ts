import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { bodilessStatuses, readResponse, withData } from '../response/read.ts'
import { isBlob, isBytes, isStream, isString } from '../shape.ts'
import { sendByFetch } from '../transports/send-by-fetch.ts'

/** For an answer that an interceptor made up or changed. */
function toResponse({ status, headers, data }: ApiResponse): Response {
  const init = { status, headers }
  if (data === undefined || bodilessStatuses.includes(status)) return new Response(null, init)
  const isRaw = isString(data) || isBlob(data) || isBytes(data) || isStream(data)
  return isRaw ? new Response(data as BodyInit, init) : Response.json(data, init)
}

/** One call's attempts, with what fetch itself gave for them, so that the caller gets just that. */
export class NativeFetch {
  private readonly send: typeof fetch
  private readonly answers = new Map<Headers, { response: Response; data: unknown }>()
  private failure: unknown

  constructor(send: typeof fetch) {
    this.send = async (url, init) => {
      try {
        return await send(url, init)
      } catch (error) {
        this.failure = error
        throw error
      }
    }
  }

  async attempt(request: ApiRequest): Promise<ApiResponse> {
    this.failure = undefined
    const { answer: response, head } = await sendByFetch(request, this.send)
    if (head.redirected) Object.defineProperty(response, 'redirected', { value: true })
    // Interceptors read a copy of an error body, so the caller can still read the original.
    const { data } =
      head.status < 400
        ? { data: response.body }
        : await readResponse(request, head, response.clone().body?.getReader())
    this.answers.set(head.headers, { response, data })
    return withData(head, data)
  }

  responseFor(answer: ApiResponse): Response {
    const native = this.answers.get(answer.headers)
    const isUntouched =
      native && native.data === answer.data && native.response.status === answer.status
    if (isUntouched) return native.response
    return Object.defineProperty(toResponse(answer), 'url', { value: answer.url })
  }

  /** A local refusal has no counterpart in fetch, and stays as it is. */
  errorFor(error: ApiError): Error {
    const { kind, message, code, outcomeUnknown, correlationId } = error
    const facts = { outcomeUnknown, correlationId }
    if (kind === 'timeout') return Object.assign(new DOMException(message, 'TimeoutError'), facts)
    if (kind !== 'network' && kind !== 'setup') return error
    const native =
      kind === 'network' && this.failure instanceof Error
        ? this.failure
        : new TypeError(message, { cause: error })
    return Object.assign(native, facts, 'code' in native ? {} : { code })
  }
}
