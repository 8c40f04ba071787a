import { sharingHeaders } from './cache-headers.ts'
import {
  isCachedByNitro,
  requestHeader,
  responseHeaders,
  setRequestHeader,
  setResponseHeader,
  type PageEvent,
} from './nitro.ts'

/** A visitor who sends it only keeps their own cookies back. */
const partOfSharedPage = 'x-seawall-shared-page'

/** Whether the build, Nitro or a CDN may show this render to other visitors too. */
export function isShared(event: PageEvent): boolean {
  if (import.meta.prerender || isCachedByNitro(event)) return true
  if (requestHeader(event, partOfSharedPage) !== undefined) return true
  return sharingHeaders(responseHeaders(event)).length > 0
}

/** Its server components and its error page are rendered in requests of their own, with its headers. */
export function tellPartsIfShared(event: PageEvent): void {
  if (isShared(event)) setRequestHeader(event, partOfSharedPage, '1')
}

/** Takes back a permission to cache that came after the page had used its visitor's cookies. */
export function keepPrivate(event: PageEvent): void {
  const names = sharingHeaders(responseHeaders(event))
  if (names.length === 0) return
  for (const name of names) setResponseHeader(event, name)
  setResponseHeader(event, 'cache-control', 'private, no-cache')
}

/** The Back button would show a stored page after its user has signed out. */
export function keepUnstored(event: PageEvent): void {
  if (!responseHeaders(event)['cache-control'])
    setResponseHeader(event, 'cache-control', 'private, no-store')
}
