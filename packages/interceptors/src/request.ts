import type { ApiRequest } from '@seawall/api-client'

export function withHeader(request: ApiRequest, name: string, value: string): ApiRequest {
  const headers: Record<string, string> = Object.assign({}, request.headers)
  headers[name.toLowerCase()] = value
  return { ...request, headers }
}

export const isWrite = ({ method }: ApiRequest): boolean =>
  !/^(GET|HEAD|OPTIONS|QUERY)$/.test(method)

/** A UUID. A page on plain HTTP has no `crypto.randomUUID`. */
export function randomId(): string {
  const digit = (mask: number): number => crypto.getRandomValues(new Uint8Array(1))[0]! & mask
  return (
    crypto.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
      (place === 'x' ? digit(15) : digit(3) + 8).toString(16),
    )
  )
}
