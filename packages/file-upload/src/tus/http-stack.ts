import type { ApiClient, ApiResponse } from '@seawall/api-client'
import type { HttpRequest, HttpResponse, HttpStack } from 'tus-js-client'
import { watchForStall, type StallOptions } from '../send/stall.ts'
import type { RemoteUpload, TusRequest } from './remote-upload.ts'

/** Puts tus-js-client's requests through the app's client. `outerSignal` ends all of them. */
export function createHttpStack(
  client: ApiClient,
  remote: RemoteUpload,
  outerSignal: AbortSignal,
  { stallTimeout }: StallOptions,
): HttpStack {
  function createRequest(method: string, url: string): HttpRequest {
    const headers: Record<string, string> = {}
    let onProgress: ((loaded: number) => void) | undefined

    function send(request: TusRequest): Promise<ApiResponse> {
      return watchForStall(
        (signal, advance) => {
          function onUploadProgress({ loaded }: { loaded: number }): void {
            advance()
            onProgress?.(loaded)
          }
          return client.request({
            ...request,
            signal,
            timeout: false,
            onUploadProgress: request.body?.size ? onUploadProgress : undefined,
          })
        },
        outerSignal,
        stallTimeout,
      )
    }

    return {
      getMethod: () => method,
      getURL: () => url,
      getHeader: (name) => headers[name.toLowerCase()],
      setHeader(name, value) {
        headers[name.toLowerCase()] = value
      },
      setProgressHandler(handler) {
        onProgress = handler
      },
      getUnderlyingObject: () => undefined,
      abort: () => Promise.resolve(),
      send: async (body: Blob | null) =>
        toTusResponse(
          await remote.exchange({ method, url, headers, body: body ?? undefined }, send),
        ),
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
