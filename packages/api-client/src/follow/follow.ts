import type { OwnRequest } from '../client.ts'
import { pageUrl } from '../environment.ts'
import type { ApiResponse, CallOptions } from '../exchange.ts'
import { parseUrl } from '../request/url.ts'

/** The call for a URL that a server named. The caller's headers stay with the `home` origin. */
export function follow(
  target: string | URL,
  from: ApiResponse,
  home: string,
  options: CallOptions,
): OwnRequest & { url: string } {
  const { href, origin } = parseUrl(target, 'link in the answer', from.url)
  const headers = origin === home ? options.headers : undefined
  return {
    ...options,
    url: href.split('#')[0]!,
    path: undefined,
    query: undefined,
    headers,
    linkedFrom: home,
  }
}

/** Across origins a browser hides most headers. Every answer has a Date, so it shows whether it did. */
export function mayHideHeaders({ url, headers }: ApiResponse): boolean {
  const page = pageUrl()
  return !!page && new URL(page).origin !== new URL(url).origin && !headers.has('date')
}
