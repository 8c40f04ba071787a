import {
  isApiError,
  type ApiRequest,
  type ApiResponse,
  type Interceptor,
} from '@seawall/api-client'

export interface Cookies {
  headerFor: (url: string) => string | undefined
  /** Takes one Set-Cookie line of the answer from `url`. */
  receive: (line: string, url: string) => void
}

type HeaderRecord = ApiRequest['headers']

/** Does a browser's work for the API's origin, and for no other. */
export function withCookies(origin: string, cookies: Cookies): Interceptor {
  const isApi = (url: string): boolean => url.startsWith(`${origin}/`)

  function headersFor(url: string, { cookie: _, ...headers }: HeaderRecord): HeaderRecord {
    const cookie = isApi(url) && cookies.headerFor(url)
    return cookie ? { ...headers, cookie } : headers
  }

  function receive({ url, headers }: Pick<ApiResponse, 'url' | 'headers'>): void {
    if (isApi(url)) for (const line of headers.getSetCookie()) cookies.receive(line, url)
  }

  /** Each attempt has the newest cookies, so that a replay uses what the refresh has set. */
  const sendNewest: Interceptor = async (request, next) => {
    let hasLeft = !isApi(request.url)
    const onRedirect: ApiRequest['onRedirect'] = (answer, hop) => {
      receive(answer)
      // Another origin must not choose what is called in the visitor's name.
      hasLeft ||= !isApi(hop.url)
      return hasLeft ? hop.headers : headersFor(hop.url, hop.headers)
    }
    try {
      const headers = headersFor(request.url, request.headers)
      const response = await next({ ...request, headers, onRedirect })
      receive(response)
      return response
    } catch (error) {
      if (isApiError(error) && error.response) receive(error.response)
      throw error
    }
  }

  const interceptor: Interceptor = (request, next) => {
    if (request.credentials === 'omit' || 'cookie' in request.headers) return next(request)
    // Already here, because the cache and throttling tell visitors apart by it.
    const headers = headersFor(request.url, request.headers)
    const unlessReplaced: Interceptor = (attempt, send) =>
      attempt.headers.cookie === headers.cookie ? sendNewest(attempt, send) : send(attempt)
    // A call that began without a cookie may have a user's by now, so it is not yet safe to share.
    unlessReplaced.affects = 'identity'
    return next({
      ...request,
      headers,
      beforeSend: [unlessReplaced, ...(request.beforeSend ?? [])],
    })
  }
  return Object.assign(interceptor, { affects: 'identity' as const })
}
