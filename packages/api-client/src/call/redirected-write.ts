import { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { isRespelled, withoutQuery } from '../request/address.ts'
import { isObject } from '../shape.ts'

/** A caller that asks for `follow` in so many words gets fetch's own rules. */
export const guardsPost = ({ fetchOptions }: ApiRequest): boolean => !fetchOptions?.redirect

export function lostPost(to: string, outcomeUnknown: boolean): ApiError {
  const message = `A redirect turns this POST into a GET, which saves nothing. Post to ${withoutQuery(to)}`
  return new ApiError('setup', message, { code: 'REDIRECTED_WRITE', outcomeUnknown })
}

/**
 * Whether the server may have acted on a write before it redirected, as it does with a 303.
 * `statuses` are those of the redirects, which a browser hides.
 */
export function mayHaveActed(
  request: ApiRequest,
  response: ApiResponse | undefined,
  statuses: number[] | undefined,
): boolean {
  if (statuses) return statuses.includes(302) || statuses.includes(303)
  return !!response?.redirected && !isRespelled(request.url, response.url)
}

const isList = (data: unknown): boolean =>
  Array.isArray(data) || (isObject(data) && Array.isArray(data.results ?? data.data ?? data.items))

/**
 * A browser shows Django's 301 to a closing slash, which makes a GET, just like FastAPI's 307, which
 * does not. So when a list comes back from there, a GET of our own tells which of the two it was.
 */
export function mayHaveBecomeGet(request: ApiRequest, response: ApiResponse): boolean {
  if (!response.redirected || request.method !== 'POST' || !guardsPost(request)) return false
  return response.status === 200 && isRespelled(request.url, response.url) && isList(response.data)
}
