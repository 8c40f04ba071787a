import { ApiError, isApiError, type ApiResponse } from '@seawall/api-client'

function copyData(data: unknown): unknown {
  // A structured clone would turn Node's Buffer, which axios gives, into a plain Uint8Array.
  if (ArrayBuffer.isView(data) && 'readUInt8' in data) {
    return Uint8Array.prototype.slice.call(data)
  }
  // Jest's jsdom has no structured clone, and only what JSON can hold to copy.
  if (!globalThis.structuredClone)
    return data === undefined ? data : JSON.parse(JSON.stringify(data))
  return structuredClone(data)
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
