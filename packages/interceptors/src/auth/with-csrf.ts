import { isApiError, type ApiRequest, type Interceptor } from '@seawall/api-client'
import { homeOrigin, originTest, type OriginsOption } from '../destination/destination.ts'
import { headersWith, isWrite } from '../request.ts'
import { affecting } from '../affects.ts'
import { assertSameSignIn } from '../context-keys.ts'
import { askForToken } from '../user-code.ts'
import type { Token } from './token-source.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends no CSRF token. */
    csrf?: false
  }
}

const tokenTimeout = 10_000
/** Laravel's "Page Expired". It is sent before the route runs, so the write can be repeated. */
const staleToken = 419

/** `origins` defaults to the base URL's, else the page's. */
export interface CsrfOptions extends OriginsOption {
  /** @default 'XSRF-TOKEN' */
  cookie?: string
  /** @default 'x-xsrf-token' */
  header?: string
  /** Takes the token from elsewhere than a cookie, such as a meta tag. */
  getToken?: () => Token | Promise<Token>
  /**
   * Asks the server for a token, as by `GET /sanctum/csrf-cookie`. It is called before a write that
   * has none, and after a 419, whose write is then sent once more.
   */
  refresh?: () => unknown
}

function readCookie(name: string): Token {
  let value: Token
  try {
    value = document.cookie
      .split('; ')
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1)
    return value && decodeURIComponent(value)
  } catch {
    // There is no document, its cookies are blocked, or the value is not percent-encoded.
    return value
  }
}

/** After a redirect, the first URL has acted on the write. */
const wasRefusedUnread = (error: unknown): boolean =>
  isApiError(error) && error.status === staleToken && !error.response?.redirected

/** Adds the CSRF token to writes. It is read for each attempt, because a server may rotate it. */
export function withCsrf({
  cookie = 'XSRF-TOKEN',
  header = 'x-xsrf-token',
  getToken = () => readCookie(cookie),
  origins,
  refresh,
}: CsrfOptions = {}): Interceptor {
  const isAllowed = originTest(origins, homeOrigin)
  const readToken = (): Promise<Token> => askForToken(getToken, tokenTimeout)
  let refreshing: Promise<unknown> | undefined

  /** Writes share one refresh, and one that fails late finds the new token there already. */
  async function tokenAfter(stale: Token, request: ApiRequest): Promise<Token> {
    if ((await readToken()) === stale)
      await (refreshing ??= askForToken(refresh!, tokenTimeout).finally(
        () => (refreshing = undefined),
      ))
    assertSameSignIn(request)
    return readToken()
  }

  function signed(request: ApiRequest, token: Token): ApiRequest {
    if (!token) return request
    const credentialHeaders = [...(request.credentialHeaders ?? []), header.toLowerCase()]
    return { ...request, headers: headersWith(request, header, token), credentialHeaders }
  }

  return affecting('nothing', async (request, next) => {
    if (request.csrf === false || !isWrite(request) || !isAllowed(request)) return next(request)
    let token = await readToken()
    if (!refresh) return next(signed(request, token))
    token ||= await tokenAfter(token, request)
    try {
      return await next(signed(request, token))
    } catch (error) {
      if (!wasRefusedUnread(error) || request.body instanceof ReadableStream) throw error
      return next(signed(request, await tokenAfter(token, request)))
    }
  })
}
