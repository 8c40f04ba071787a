import type { Transport } from '../exchange.ts'
import { isOneShot } from '../request/body.ts'
import { readResponse } from '../response/read.ts'
import { countUpload, sendByXhr, type Answer } from './upload-progress.ts'

/**
 * Sends through `fetch`: the one given, else the global one at the time of the call. In a browser
 * a call with `onUploadProgress` goes through XHR, unless it also streams or omits credentials.
 */
export function fetchTransport(custom?: typeof fetch): Transport {
  const transport: Transport = async (request) => {
    const { method, headers, body, signal, credentials } = request
    const streams = request.responseType === 'stream'
    const send = (extra?: RequestInit): Promise<Answer> =>
      (custom ?? fetch)(request.url, {
        method,
        headers,
        body,
        signal,
        credentials,
        cache: request.httpCache,
        duplex: 'half',
        ...extra,
      } as RequestInit)

    let answer: Promise<Answer>
    if (!body || !request.onUploadProgress) answer = send()
    else if (isOneShot(body) || !globalThis.XMLHttpRequest) answer = send(countUpload(request))
    else answer = streams || credentials === 'omit' ? send() : sendByXhr(request)

    const response = await answer
    request.onFirstByte?.()
    const head = {
      status: response.status,
      headers: response.headers,
      url: response.url || request.url,
    }
    return streams && head.status < 400
      ? { ...head, data: response.body ?? undefined }
      : readResponse(request, head, response.body?.getReader())
  }
  return Object.assign(transport, { settings: () => [custom ?? globalThis.fetch] })
}
