import { ApiError, isApiError, type ApiRequest, type ApiResponse } from '@seawall/api-client'

/** A read whose answer can be copied for another caller. */
export function isShareable({
  method,
  body,
  responseType,
  onDownloadProgress,
}: ApiRequest): boolean {
  return (
    (method === 'GET' || method === 'HEAD') &&
    body == null &&
    responseType !== 'stream' &&
    !onDownloadProgress
  )
}

/** The headers as one string, in a fixed order, without the correlation id. */
export function headerKey({ headers, correlationId }: ApiRequest): string {
  let key = ''
  for (const name of Object.keys(headers).sort()) {
    if (headers[name] !== correlationId) key += `\n${name}:${headers[name]}`
  }
  return key
}

export function copyResponse(response: ApiResponse): ApiResponse {
  return {
    ...response,
    headers: new Headers(response.headers),
    data: structuredClone(response.data),
  }
}

export function copyError(error: unknown): unknown {
  if (!isApiError(error)) return error
  const { kind, message, response, cause, data, problem, fieldErrors } = error
  return new ApiError(kind, message, {
    ...error,
    ...structuredClone({ data, problem, fieldErrors }),
    response: response && copyResponse(response),
    cause,
  })
}
