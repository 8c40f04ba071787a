import type { ApiRequest, Interceptor } from '@seawall/api-client'

export function headersWith(
  request: ApiRequest,
  name: string,
  value: string,
): Record<string, string> {
  const headers = { ...request.headers }
  headers[name.toLowerCase()] = value
  return headers
}

/** Has `step` run around the attempt itself, after every interceptor of the chain. */
export function withLastStep(request: ApiRequest, step: Interceptor): ApiRequest {
  return { ...request, beforeSend: [...(request.beforeSend ?? []), step] }
}

const readMethods = ['GET', 'HEAD', 'OPTIONS', 'QUERY']

export const isWrite = ({ method }: Pick<ApiRequest, 'method'>): boolean =>
  !readMethods.includes(method)
