import type { AxiosAdapter, AxiosInstance, AxiosResponse, InternalAxiosRequestConfig } from 'axios'
import type { TimedTransport } from '../../call/attempt.ts'
import { createChain } from '../../call/chain.ts'
import { foldOnCall } from '../../call/fold.ts'
import { isApiError, type ApiError } from '../../errors/api-error.ts'
import { errorFromResponse } from '../../errors/from-response.ts'
import type { ApiRequest, CallOptions, Interceptor, SharedOptions } from '../../exchange.ts'
import { isObject } from '../../shape.ts'
import { resolveAdapter } from '../send.ts'
import { AttachedCall } from './attached-call.ts'
import { linkToken } from './cancel-token.ts'
import { listenToCalls } from './listen-to-calls.ts'
import { statusError, toAxiosResponse, type Answer } from './native.ts'
import { addressOf, toRequest, withRepeatableForm } from './to-request.ts'

type CoreOptions =
  | Exclude<keyof SharedOptions, 'deadline' | 'idleTimeout' | 'idempotent'>
  | 'auth'
  | 'path'
  | 'query'
  | 'headers'
  | 'signal'
  | 'responseType'
  | 'onUploadProgress'
  | 'onDownloadProgress'

/** What a call on an attached instance takes besides: `deadline` and the interceptors' options. */
type AttachedOptions = Omit<CallOptions, CoreOptions>

declare module 'axios' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging needs an interface
  interface AxiosRequestConfig extends AttachedOptions {}
  interface AxiosError {
    /** On an instance under `attachToAxios`: the same failure as the interceptors saw it. */
    apiError?: ApiError
  }
}

type Config = InternalAxiosRequestConfig

const accepts = ({ validateStatus }: Config, status: number): boolean =>
  !status || !validateStatus || validateStatus(status)

/** Gives the caller what plain axios would, for the end of the chain. */
async function settle(
  ending: Promise<Answer>,
  call: AttachedCall,
  config: Config,
): Promise<AxiosResponse> {
  let answer: Answer
  try {
    answer = await ending
  } catch (error) {
    if (!isApiError(error)) throw error
    const response = error.response && toAxiosResponse(error.response, config)
    if (response && response.status >= 400 && accepts(config, response.status)) return response
    const native = call.errorFor(error, response)
    throw isObject(native) ? Object.assign(native, { config, apiError: error }) : native
  }
  const response = toAxiosResponse(answer, config)
  if (accepts(config, response.status)) return response
  throw Object.assign(statusError(response), { apiError: errorFromResponse(answer) })
}

/**
 * Runs interceptors underneath an existing instance, whose call sites, transforms and errors stay
 * as they are. Returns a function that detaches them.
 */
export function attachToAxios(
  instance: AxiosInstance,
  interceptors: readonly Interceptor[],
): () => void {
  const run = createChain(interceptors)
  const calls = listenToCalls(instance, foldOnCall(interceptors))
  const previous = instance.defaults.adapter
  let isAttached = true

  const attached: AxiosAdapter = async (given) => {
    const marks = calls.marksOf(given)
    const url = isAttached ? addressOf(given) : undefined
    if (!url) return resolveAdapter(previous, given)(given)

    const config = withRepeatableForm(given)
    const request = toRequest(config, url)
    const call = new AttachedCall(previous, { config, url, request })
    const transport: TimedTransport = Object.assign((ready: ApiRequest) => call.attempt(ready), {
      keepsTimeout: true,
      // axios has an option `transport` of its own, which this one hides on the request.
      settings: () => (config.transport ? [instance, config.transport as unknown] : [instance]),
    })
    const token = config.cancelToken && linkToken(config.cancelToken, request.signal)
    const ready = { ...request, transport, signal: token?.signal ?? request.signal, ...marks }
    const encoded = { body: config.data as unknown, type: request.headers['content-type'] }
    try {
      return await settle(run(ready, encoded), call, given)
    } finally {
      // A stream outlives the call, and the token must still end it.
      if (request.responseType !== 'stream') token?.release()
    }
  }

  instance.defaults.adapter = attached
  return () => {
    isAttached = false
    calls.stop()
    if (instance.defaults.adapter === attached) instance.defaults.adapter = previous
  }
}
