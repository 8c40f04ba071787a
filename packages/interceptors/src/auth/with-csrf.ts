import type { Interceptor } from '@seawall/api-client'
import { homeOrigin, originTest, type OriginsOption } from '../destination/destination.ts'
import { headersWith, isWrite } from '../request.ts'
import { affecting } from '../affects.ts'
import { askForToken } from '../user-code.ts'
import type { Token } from './token-source.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends no CSRF token. */
    csrf?: false
  }
}

const tokenTimeout = 10_000

/** `origins` defaults to the base URL's, else the page's. */
export interface CsrfOptions extends OriginsOption {
  /** @default 'XSRF-TOKEN' */
  cookie?: string
  /** @default 'x-xsrf-token' */
  header?: string
  /** Takes the token from elsewhere than a cookie, such as a meta tag. */
  getToken?: () => Token | Promise<Token>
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

/** Adds the CSRF token to writes. It is read for each attempt, because a server may rotate it. */
export function withCsrf({
  cookie = 'XSRF-TOKEN',
  header = 'x-xsrf-token',
  getToken = () => readCookie(cookie),
  origins,
}: CsrfOptions = {}): Interceptor {
  const isAllowed = originTest(origins, homeOrigin)
  return affecting('nothing', async (request, next) => {
    const isWanted = request.csrf !== false && isWrite(request) && isAllowed(request)
    const token = isWanted && (await askForToken(getToken, tokenTimeout))
    if (!token) return next(request)
    const credentialHeaders = [...(request.credentialHeaders ?? []), header.toLowerCase()]
    return next({ ...request, headers: headersWith(request, header, token), credentialHeaders })
  })
}
