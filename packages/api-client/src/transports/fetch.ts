import { isBrowserBuild } from '#platform'
import type { ApiRequest, ApiResponse, Transport } from '../exchange.ts'
import { readResponse, withData } from '../response/read.ts'
import { isStream } from '../shape.ts'
import { cameOverNetwork, createEndOfTurn } from './end-of-turn.ts'
import { sendByFetch } from './send-by-fetch.ts'
import { hasXhr, needsFetch, sendByXhr } from './xhr.ts'

function prefersXhr(request: ApiRequest): boolean {
  const { body, onUploadProgress } = request
  return !!onUploadProgress && !!body && hasXhr() && !isStream(body) && !needsFetch(request)
}

/**
 * Sends through `fetch`: the one given, else the global one at the time of the call. In a browser
 * an upload whose progress is watched goes through XHR, unless it needs what only fetch can do.
 */
export function fetchTransport(custom?: typeof fetch): Transport {
  const endOfTurn = isBrowserBuild ? undefined : createEndOfTurn()

  async function transport(request: ApiRequest): Promise<ApiResponse> {
    if (prefersXhr(request)) return sendByXhr(request)
    const { answer, head } = await sendByFetch(request, custom ?? fetch)
    if (!isBrowserBuild && cameOverNetwork(answer)) await endOfTurn?.()
    const { body } = answer
    return request.responseType === 'stream' && head.status < 400
      ? withData(head, body ?? undefined)
      : await readResponse(request, head, body?.getReader())
  }
  return Object.assign(transport, { settings: () => [custom ?? globalThis.fetch] })
}
