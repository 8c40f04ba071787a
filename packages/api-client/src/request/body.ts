import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'
import { isBlob, isBytes, isStream, isString, isWebStream, tagOf } from '../shape.ts'
import { encodeJson } from './json.ts'
import { encodeMultipart, toFormData } from './multipart.ts'
import { encodePairs } from './query.ts'

export interface Encoded {
  body?: unknown
  type?: string
}

interface NodeStream {
  on?: (event: 'error', listener: () => void) => unknown
}

export const binary = 'application/octet-stream'
const json = 'application/json'
const urlEncoded = 'application/x-www-form-urlencoded'
const multipart = 'multipart/form-data'

function asMultipart(form: FormData): Encoded {
  const blob = encodeMultipart(form)
  return { body: blob, type: blob.type }
}

export function encodeBody(request: ApiRequest): Encoded {
  const { body, method, arrayFormat } = request
  if (body == null) return {}
  if (method === 'GET' || method === 'HEAD') invalid('body', `a ${method} request has none`)
  const declared = request.headers['content-type']
  const declares = (type: string): boolean => !!declared?.toLowerCase().startsWith(type)
  // A client's default JSON type gives way to a body that knows its own.
  const specific = declares(json) ? undefined : declared

  if (isString(body)) return { body, type: declared ?? 'text/plain;charset=UTF-8' }
  if (tagOf(body) === 'FormData' && !isStream(body)) return asMultipart(body as FormData)
  if (isBlob(body)) return { body, type: specific ?? (body.type || declared || binary) }
  if (isBytes(body)) return { body: new Blob([body]), type: declared ?? binary }
  if (isWebStream(body) || Symbol.asyncIterator in Object(body)) {
    // A Node stream that fails while the call waits would end the process. Its reader reports it.
    ;(body as NodeStream).on?.('error', () => undefined)
    return { body, type: declared ?? binary }
  }
  if (declares(multipart)) return asMultipart(toFormData(body, arrayFormat))
  if (tagOf(body) === 'URLSearchParams' || declares(urlEncoded)) {
    return { body: encodePairs(body, arrayFormat, 'body').join('&'), type: specific ?? urlEncoded }
  }
  return { body: encodeJson(body, !!request.bigIntegers), type: declared ?? json }
}
