import { isApiError, type ApiClient, type ApiResponse } from '@seawall/api-client'
import type { HttpRequest, HttpResponse, HttpStack } from 'tus-js-client'
import { watchForStall, type StallOptions } from '../send/stall.ts'

/** Expired, deleted, or another user's: the file then starts again as a new upload. */
function isGone(status: number): boolean {
  return status === 403 || status === 404 || status === 410
}

/** Puts tus-js-client's requests through the app's client. `signal` ends all of them. */
export function createHttpStack(
  client: ApiClient,
  outerSignal: AbortSignal,
  { stallTimeout }: StallOptions,
): HttpStack {
  function createRequest(method: string, url: string): HttpRequest {
    const headers: Record<string, string> = {}
    let onProgress: ((loaded: number) => void) | undefined

    function request(body: Blob | null): Promise<ApiResponse> {
      return watchForStall(
        (signal, advance) =>
          client.request({
            method,
            url,
            headers,
            signal,
            body: body ?? undefined,
            timeout: false,
            onUploadProgress: body
              ? ({ loaded }) => {
                  advance()
                  onProgress?.(loaded)
                }
              : undefined,
          }),
        outerSignal,
        stallTimeout,
      )
    }

    return {
      getMethod: () => method,
      getURL: () => url,
      getHeader: (name) => headers[name.toLowerCase()],
      setHeader: (name, value) => void (headers[name.toLowerCase()] = value),
      setProgressHandler: (handler) => void (onProgress = handler),
      getUnderlyingObject: () => undefined,
      abort: () => Promise.resolve(),
      async send(body: Blob | null) {
        try {
          return toTusResponse(await request(body))
        } catch (error) {
          // tus-js-client drops an upload at any failed HEAD that it sees, a 401 or a 503 too.
          if (method !== 'HEAD' || !isApiError(error) || error.kind === 'rate-limited') throw error
          if (!isGone(error.status)) throw error
          return toTusResponse({
            status: error.status,
            headers: new Headers(),
            data: undefined,
            url,
          })
        }
      },
    }
  }
  return { createRequest, getName: () => 'Seawall' }
}

function toTusResponse(response: ApiResponse): HttpResponse {
  return {
    getStatus: () => response.status,
    getBody: () => '',
    getUnderlyingObject: () => response,
    getHeader(name) {
      const value = response.headers.get(name) ?? undefined
      // The endpoint may be relative to the client's base URL, which tus-js-client does not know.
      return value && name === 'Location' ? new URL(value, response.url).href : value
    },
  }
}
