import { ApiError, isApiError, type ApiResponse } from '@seawall/api-client'
import { isPlain } from '../is-plain.ts'

function copyInstance(value: object): unknown {
  // A structured clone would turn Node's Buffer, which axios gives, into a plain Uint8Array.
  if (ArrayBuffer.isView(value) && 'readUInt8' in value) {
    return Uint8Array.prototype.slice.call(value)
  }
  // Jest's jsdom has no structured clone, and only what JSON can hold to copy.
  return typeof structuredClone === 'function'
    ? structuredClone(value)
    : JSON.parse(JSON.stringify(value))
}

/** A deep copy. It uses no recursion, because `JSON.parse` gives data of any depth. */
function copyData(data: unknown): unknown {
  const copies = new Map<object, object>()
  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (!Array.isArray(value) && !isPlain(value)) return copyInstance(value)
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? value.slice() : { ...value })
    return copies.get(value)
  }
  const root = copyOf(data)
  // Each copy starts shallow. The loop also meets those that it adds.
  for (const copy of copies.values() as Iterable<Record<string, unknown>>) {
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key])
  }
  return root
}

export function copyResponse(response: ApiResponse): ApiResponse {
  return { ...response, headers: new Headers(response.headers), data: copyData(response.data) }
}

export function copyError(error: unknown): unknown {
  if (!isApiError(error)) return error
  const { kind, message, response, cause, data, problem, fieldErrors } = error
  return new ApiError(kind, message, {
    ...error,
    ...(copyData({ problem, fieldErrors }) as Partial<ApiError>),
    data: copyData(data),
    response: response && copyResponse(response),
    cause,
  })
}
