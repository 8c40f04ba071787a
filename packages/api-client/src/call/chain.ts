import { isApiError } from '../errors/api-error.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest, ApiResponse, Interceptor } from '../exchange.ts'
import { encodeBody, type Encoded } from '../request/body.ts'
import { checkOptions } from '../request/check-options.ts'
import { attempt, callKey, type Call, type CallRequest } from './attempt.ts'
import { fold } from './fold.ts'
import { stamp } from './outcome.ts'
import { untracked } from './untracked.ts'
import { within } from './within.ts'

/** Runs one call. It takes `request` over, and `encoded` where the body is encoded already. */
export type Chain = (request: ApiRequest, encoded?: Encoded) => Promise<ApiResponse>

/** Encodes at once, so that the caller may change its object as soon as the call is made. */
function snapshot(request: ApiRequest): Encoded | undefined {
  try {
    return encodeBody(request)
  } catch {
    // An interceptor may yet replace the body. If none does, the attempt reports this.
  }
}

/** The end of every chain. */
function send(request: ApiRequest): Promise<ApiResponse> {
  if (!request.beforeSend) return attempt(request)
  const { beforeSend, ...ready } = request
  return fold(beforeSend, send)(ready)
}

export function createChain(interceptors: readonly Interceptor[] = []): Chain {
  if (!Array.isArray(interceptors) || interceptors.some((item) => typeof item !== 'function')) {
    invalid('interceptors', 'it must be a list of functions')
  }
  const folded = fold(interceptors as Interceptor[], send)
  const run = (request: ApiRequest): Promise<ApiResponse> => untracked(folded, request)

  function runWithinLimits(request: ApiRequest): Promise<ApiResponse> {
    if (request.deadline) Object.assign(request, { deadlineAt: Date.now() + request.deadline })
    return within(request.signal, (signal, timers) => {
      timers.start('deadline', request.deadline)
      return run({ ...request, signal })
    })
  }

  return async (request: CallRequest, encoded = snapshot(request)) => {
    checkOptions(request)
    const call: Call = { signal: request.signal, source: request, encoded, unsettled: 0 }
    request[callKey] = call
    try {
      return await (request.deadline || request.signal ? runWithinLimits(request) : run(request))
    } catch (error) {
      throw isApiError(error) ? stamp(error, call.sent ?? request, call.unsettled > 0) : error
    }
  }
}
