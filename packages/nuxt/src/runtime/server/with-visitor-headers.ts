import type { Interceptor } from '@seawall/api-client'
import type { SeawallConfig } from '../config.ts'
import { requestHeader, type PageEvent } from './nitro.ts'
import { isSecure, pageHost } from './page-address.ts'
import type { VisitorCookies } from './visitor-cookies.ts'

function headersOf(
  event: PageEvent,
  { forwardHeaders = [], csrf }: SeawallConfig,
): Record<string, string> {
  const headers: Record<string, string> = {}
  for (const name of forwardHeaders.map((given) => given.toLowerCase())) {
    const value = requestHeader(event, name)
    // Cookies have rules of their own, which this one would switch off.
    if (value && name !== 'cookie') headers[name] = value
  }
  if (csrf) {
    // Sanctum reads its session cookie only if the call names the app's host, as a browser's does.
    headers.referer = `${isSecure(event) ? 'https' : 'http'}://${pageHost(event)}/`
  }
  return headers
}

/** Sends the chosen headers of the page's request to `origins`. A call's own header goes first. */
export function withVisitorHeaders(
  event: PageEvent,
  visitor: VisitorCookies,
  origins: string[],
  config: SeawallConfig,
): Interceptor {
  const forwarded = headersOf(event, config)
  const names = Object.keys(forwarded)
  const interceptor: Interceptor = (request, next) => {
    const isOurs = origins.some((origin) => request.url.startsWith(`${origin}/`))
    if (names.length === 0 || !isOurs || !visitor.isPersonal) return next(request)
    visitor.wereUsed = true
    return next({
      ...request,
      headers: { ...forwarded, ...request.headers },
      // So that they stay behind on a redirect to another origin.
      credentialHeaders: [...(request.credentialHeaders ?? []), ...names],
    })
  }
  return Object.assign(interceptor, { affects: 'identity' as const })
}
