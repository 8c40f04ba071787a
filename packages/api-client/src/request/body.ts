import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'
import { isObject, isString } from '../shape.ts'
import { encodeMultipart } from './multipart.ts'
import { encodePairs } from './query.ts'

export interface Encoded {
  body?: unknown
  type?: string
}

const binary = 'application/octet-stream'
const form = 'application/x-www-form-urlencoded'

/** A stream can be sent only once. */
export function isOneShot(body: unknown): boolean {
  return isObject(body) && (body instanceof ReadableStream || Symbol.asyncIterator in body)
}

function toJson(body: unknown): string {
  try {
    // JSON would turn a Map or a Set into `{}`.
    const json = !(body instanceof Map || body instanceof Set) && JSON.stringify(body)
    if (json) return json
  } catch {
    // The reason may quote the body, so it is not passed on.
  }
  return invalid('body', 'JSON cannot hold a cycle, a BigInt, a Map, a Set or a function')
}

export function encodeBody({ body, method, headers, arrayFormat }: ApiRequest): Encoded {
  if (body == null) return {}
  if (method === 'GET' || method === 'HEAD') invalid('body', `a ${method} request has none`)
  const declared = headers['content-type']
  // A client's default JSON type gives way to a body that knows its own.
  const specific = declared?.startsWith('application/json') ? undefined : declared

  if (isString(body)) return { body, type: declared ?? 'text/plain;charset=UTF-8' }
  if (body instanceof FormData) {
    const blob = encodeMultipart(body)
    return { body: blob, type: blob.type }
  }
  if (body instanceof Blob) return { body, type: specific ?? (body.type || declared || binary) }
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return { body: new Blob([body as BufferSource]), type: declared ?? binary }
  }
  if (isOneShot(body)) return { body, type: declared ?? binary }
  if (body instanceof URLSearchParams || declared?.startsWith(form)) {
    return { body: encodePairs(body, arrayFormat).join('&'), type: specific ?? form }
  }
  return { body: toJson(body), type: declared ?? 'application/json' }
}
