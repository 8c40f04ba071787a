import { setRequestHeader, type PageEvent } from './page-event.ts'

/** A visitor who sends it only keeps their own cookies back. */
const partOfSharedPage = 'x-seawall-shared-page'

/** The answer's headers that let a CDN keep it: `Cache-Control`, and those such as `Surrogate-Control`. */
function sharingHeaders({ node: { res } }: PageEvent): string[] {
  return res.getHeaderNames().filter((name) => {
    if (!/(cache|surrogate)-control$/.test(name)) return false
    const directives = String(res.getHeader(name))
    return /public|max-?age=0*[1-9]/i.test(directives) && !/private|no-store/i.test(directives)
  })
}

/** Whether Nitro or a CDN will show this render to other visitors too. */
export function isShared(event: PageEvent): boolean {
  const { cache, _nitro } = event.context
  if (cache || _nitro?.routeRules?.cache || _nitro?.routeRules?.isr) return true
  return event.headers.has(partOfSharedPage) || sharingHeaders(event).length > 0
}

/** Its server components and its error page are rendered in requests of their own, with its headers. */
export function tellPartsIfShared(event: PageEvent): void {
  if (isShared(event)) setRequestHeader(event, partOfSharedPage, '1')
}

/** Takes back a permission to cache that came after the page had used its visitor's cookies. */
export function keepPrivate(event: PageEvent): void {
  const { res } = event.node
  const names = sharingHeaders(event)
  if (names.length === 0 || res.headersSent) return
  for (const name of names) res.removeHeader(name)
  res.setHeader('cache-control', 'private, no-cache')
}
