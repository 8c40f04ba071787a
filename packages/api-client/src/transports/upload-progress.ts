import type { ApiRequest } from '../exchange.ts'
import { progress } from '../response/progress.ts'

export type Answer = Pick<Response, 'status' | 'headers' | 'url' | 'body'>

export function xhrHeaders(xhr: XMLHttpRequest): Headers {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)
  return new Headers([...lines].map(([, name, value]): [string, string] => [name!, value!]))
}

/** A browser's fetch cannot report what it has sent, and XHR can. */
export function sendByXhr(request: ApiRequest): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest()
    xhr.open(request.method, request.url)
    xhr.responseType = 'blob'
    xhr.withCredentials = request.credentials === 'include'
    for (const [name, value] of Object.entries(request.headers)) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = ({ loaded, total }) =>
      request.onUploadProgress!(progress(loaded, total))
    xhr.onreadystatechange = () => request.onFirstByte?.()
    xhr.onerror = xhr.onabort = reject
    xhr.onload = () => {
      const body = (xhr.response as Blob).stream()
      resolve({ status: xhr.status, headers: xhrHeaders(xhr), url: xhr.responseURL, body })
    }
    request.signal?.addEventListener('abort', () => xhr.abort())
    xhr.send(request.body as Blob)
  })
}

/** Outside a browser, the bytes are counted as fetch draws them. */
export function countUpload({ body, headers, onUploadProgress }: ApiRequest): RequestInit {
  const total = typeof body === 'object' ? (body as Blob).size : new Blob([body as string]).size
  let loaded = 0
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      controller.enqueue(chunk)
      onUploadProgress!(progress((loaded += chunk.length), total))
    },
  })
  return {
    headers: total ? { ...headers, 'content-length': `${total}` } : headers,
    body: new Response(body as BodyInit).body!.pipeThrough(counter),
  }
}
