import axios, {
  AxiosHeaders,
  type AxiosAdapter,
  type AxiosInstance,
  type AxiosResponse,
} from 'axios'
import { pageUrl } from '../environment.ts'
import { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse, Transport } from '../exchange.ts'
import { readResponse } from '../response/read.ts'
import { isObject } from '../shape.ts'
import { collect, needsCollecting } from '../transports/upload.ts'
import { headOf, sourceOf } from './answer.ts'
import { exchange } from './exchange.ts'
import { fromAxiosFailure } from './failure.ts'
import { settingsOf } from './settings.ts'
import { toConfig } from './transport-config.ts'

/** One of the instance's interceptors ended the call before the adapter: by an error, or from a cache. */
function withoutAdapter(request: ApiRequest, result: unknown): Promise<ApiResponse> {
  const isAnswer = isObject(result) && typeof result.status === 'number' && 'data' in result
  if (!isAnswer || result instanceof Error) {
    const cause = new Error((result as Error | undefined)?.message)
    throw new ApiError('setup', "The axios instance's own interceptors stopped the call.", {
      cause,
    })
  }
  const response = result as unknown as AxiosResponse
  return readResponse(request, headOf(response, request.url), sourceOf(response.data))
}

/**
 * Sends through an axios instance, with its agents, proxy and adapter. The default is a new one
 * that, like fetch, adds no CSRF header by itself. The instance's response interceptors see each
 * answer, but what they return or throw does not replace it.
 */
export function axiosTransport(
  instance: AxiosInstance = axios.create({ withXSRFToken: false }),
): Transport {
  async function transport(given: ApiRequest): Promise<ApiResponse> {
    const request = pageUrl() && needsCollecting(given) ? await collect(given) : given
    // Taken at the adapter, before an interceptor such as `response => response.data` can hide it.
    let outcome: Promise<ApiResponse> | undefined
    const adapter: AxiosAdapter = async (config) => {
      outcome = exchange(instance.defaults.adapter, config, request).catch((failure: unknown) =>
        Promise.reject(fromAxiosFailure(failure)),
      )
      const { status, headers, data } = await outcome
      return {
        status,
        statusText: '',
        headers: new AxiosHeaders(Object.fromEntries(headers)),
        data,
        config,
      }
    }
    const result = await instance
      .request({ ...toConfig(request), adapter })
      .catch((error: unknown) => error)
    return outcome ?? withoutAdapter(request, result)
  }
  return Object.assign(transport, { settings: () => settingsOf(instance) })
}
