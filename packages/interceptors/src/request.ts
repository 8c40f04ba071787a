import type { ApiRequest, Interceptor } from '@seawall/api-client'

/** `{ ...request, ...changes }`. Node 20 is slow to add members to what a spread made. */
export function amend(request: ApiRequest, changes: Partial<ApiRequest>): ApiRequest {
  return Object.assign({}, request, changes)
}

export function headersWith(
  request: ApiRequest,
  name: string,
  value: string,
): Record<string, string> {
  const headers: Record<string, string> = Object.assign({}, request.headers)
  headers[name.toLowerCase()] = value
  return headers
}

/** Has `step` run around the attempt itself, after every interceptor of the chain. */
export function withLastStep(request: ApiRequest, step: Interceptor): ApiRequest {
  return amend(request, { beforeSend: [...(request.beforeSend ?? []), step] })
}

const readMethods = ['GET', 'HEAD', 'OPTIONS', 'QUERY']

export const isWrite = ({ method }: Pick<ApiRequest, 'method'>): boolean =>
  !readMethods.includes(method)
