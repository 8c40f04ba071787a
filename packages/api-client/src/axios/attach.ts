import axios, {
  AxiosError,
  AxiosHeaders,
  type AxiosAdapter,
  type AxiosBasicCredentials,
  type AxiosInstance,
  type InternalAxiosRequestConfig,
} from 'axios'
import { createChain } from '../call/chain.ts'
import { foldOnCall } from '../call/fold.ts'
import { ApiError, isApiError } from '../errors/api-error.ts'
import { errorFromResponse } from '../errors/from-response.ts'
import type { ApiRequest, Interceptor, Transport } from '../exchange.ts'
import type { CallOptions, ResponseType, SharedOptions } from '../options.ts'
import { mergeHeaders } from '../request/headers.ts'
import { parseUrl } from '../request/url.ts'
import { readResponse } from '../response/read.ts'
import { headOf, sourceOf } from './answer.ts'
import { hearCalls } from './hear-calls.ts'
import { nativeKey, parseIfJson, toAxiosError, toAxiosResponse, type Answer } from './native.ts'

type CoreOptions =
  | Exclude<keyof SharedOptions, 'deadline' | 'idempotent'>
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

const responseTypes: Record<string, ResponseType> = {
  arraybuffer: 'arrayBuffer',
  blob: 'blob',
  text: 'text',
  // Neither a document nor a form can be copied, so interceptors leave them alone like a stream.
  stream: 'stream',
  document: 'stream',
  formdata: 'stream',
}

function basicAuth({ username = '', password = '' }: AxiosBasicCredentials): string {
  const bytes = new TextEncoder().encode(`${username}:${password}`)
  return `Basic ${btoa(String.fromCharCode(...bytes))}`
}

function toRequest(
  instance: AxiosInstance,
  config: InternalAxiosRequestConfig,
  transport: Transport,
): ApiRequest {
  const headers = mergeHeaders(config.headers.toJSON(true))
  // The adapter would add this unseen, and a cache would take two users' calls for the same.
  if (config.auth) headers.authorization = basicAuth(config.auth)
  const isJson = /[/+]json/i.test(headers['content-type'] ?? '')
  return {
    // Interceptors find their own options among the rest.
    ...(config as AttachedOptions),
    method: (config.method ?? 'get').toUpperCase(),
    url: parseUrl(instance.getUri(config), 'url').href,
    baseURL: config.baseURL ? parseUrl(config.baseURL, 'baseURL').href : undefined,
    headers,
    body: isJson ? parseIfJson(config.data) : config.data,
    signal: (config.signal as AbortSignal | undefined) ?? undefined,
    timeout: config.timeout || false,
    responseType: responseTypes[config.responseType ?? ''],
    transport,
  }
}

async function sendNative(
  adapter: AxiosAdapter,
  config: InternalAxiosRequestConfig,
  request: ApiRequest,
): Promise<Answer> {
  const response = await adapter({
    ...config,
    url: request.url,
    baseURL: undefined,
    params: undefined,
    method: request.method.toLowerCase(),
    headers: new AxiosHeaders(request.headers),
    data: request.body,
    signal: request.signal,
    timeout: 0,
    validateStatus: null,
  })
  const head = headOf(response, request.url)
  let data: unknown = request.responseType ? response.data : parseIfJson(response.data)
  if (head.status >= 400 && request.responseType && request.responseType !== 'stream') {
    data = (await readResponse({ ...request, onDownloadProgress: undefined }, head, sourceOf(data)))
      .data
  }
  return { ...head, data, [nativeKey]: response }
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
  const calls = hearCalls(instance, foldOnCall(interceptors))
  const settings = (): unknown[] => [instance]
  const previous = instance.defaults.adapter
  const resolveAdapter = axios.getAdapter as (adapter: unknown, config: unknown) => AxiosAdapter
  let isAttached = true

  const attached: AxiosAdapter = async (config) => {
    const adapter = resolveAdapter(previous ?? axios.defaults.adapter, config)
    if (!isAttached) return adapter(config)
    const accepts = (status: number): boolean =>
      !config.validateStatus || config.validateStatus(status)
    let failure: unknown
    const transport: Transport = (request) =>
      sendNative(adapter, config, request).catch((error: unknown) => {
        failure = error
        throw axios.isCancel(error) ? new ApiError('aborted', 'The call was cancelled.') : error
      })

    try {
      const request = Object.assign(
        toRequest(instance, config, Object.assign(transport, { settings })),
        calls.marksOf(config),
      )
      const answer = await run(request, {
        body: config.data,
        type: request.headers['content-type'],
      })
      if (!accepts(answer.status)) throw errorFromResponse(answer)
      return toAxiosResponse(answer, config)
    } catch (error) {
      if (!isApiError(error)) throw error
      const response = error.response && toAxiosResponse(error.response, config)
      if (response && response.status >= 400 && accepts(response.status)) return response
      const isNative =
        failure instanceof AxiosError && (error.kind === 'network' || error.kind === 'aborted')
      const native = isNative ? (failure as AxiosError) : toAxiosError(error, config, response)
      throw Object.assign(native, { config, apiError: error })
    }
  }

  instance.defaults.adapter = attached
  return () => {
    isAttached = false
    calls.stop()
    if (instance.defaults.adapter === attached) instance.defaults.adapter = previous
  }
}
