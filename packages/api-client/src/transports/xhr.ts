import type { ApiRequest, ApiResponse } from '../exchange.ts'
import type { Head } from '../response/decode.ts'
import { progress } from '../response/progress.ts'
import { readResponse } from '../response/read.ts'
import { bytesSource } from '../source.ts'

export const hasXhr = (): boolean => typeof XMLHttpRequest !== 'undefined'

/** Whether a request asks for what only fetch can do. XHR always sends the page's cookies. */
export function needsFetch({ responseType, credentials, fetchOptions }: ApiRequest): boolean {
  const { redirect = 'follow', keepalive, integrity } = fetchOptions ?? {}
  return (
    responseType === 'stream' ||
    (credentials ?? fetchOptions?.credentials) === 'omit' ||
    redirect !== 'follow' ||
    !!keepalive ||
    !!integrity
  )
}

/** `sent` is the URL that was opened, and `asked` stands for it when there was no redirect. */
export function xhrUrl({ responseURL }: XMLHttpRequest, asked: string, sent = asked): string {
  const isSame = !responseURL || responseURL === new URL(sent, asked).href.split('#')[0]
  return isSame ? asked : responseURL
}

export function xhrHead(xhr: XMLHttpRequest, url: string): Head {
  const headers = new Headers()
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
    headers.append(name!, value!)
  }
  return { status: xhr.status, headers, url: xhrUrl(xhr, url) }
}

/** A browser's fetch cannot report what it has sent, and XHR can. */
export async function sendByXhr(request: ApiRequest): Promise<ApiResponse> {
  const xhr = new XMLHttpRequest()
  xhr.open(request.method, request.url)
  xhr.responseType = 'arraybuffer'
  xhr.withCredentials = (request.credentials ?? request.fetchOptions?.credentials) === 'include'
  for (const [name, value] of Object.entries(request.headers)) xhr.setRequestHeader(name, value)
  xhr.upload.onprogress = ({ loaded, total }) => request.onUploadProgress?.(progress(loaded, total))
  xhr.onreadystatechange = () => {
    if (xhr.readyState === xhr.HEADERS_RECEIVED) request.onFirstByte?.()
  }
  xhr.onprogress = ({ loaded, total }) => {
    if (xhr.status < 400) request.onDownloadProgress?.(progress(loaded, total))
  }
  request.signal?.addEventListener('abort', () => xhr.abort())

  await new Promise((resolve, reject) => {
    xhr.onload = resolve
    xhr.onerror = reject
    xhr.onabort = reject
    xhr.send(request.body as Blob)
  })
  const body = bytesSource(new Uint8Array(xhr.response as ArrayBuffer))
  return readResponse(
    { ...request, onDownloadProgress: undefined },
    xhrHead(xhr, request.url),
    body,
  )
}
