import { needsNoParser } from '../request/url.ts'

/** A URL as undici takes it. */
export interface Address {
  origin: string
  path: string
}

/** Most calls go to the origin of the one before, by a plain path, and those are split without a parser. */
export function createUrlSplitter(): (url: string) => Address {
  let lastOrigin: string | undefined
  return (url) => {
    if (lastOrigin && url.startsWith(lastOrigin)) {
      const path = url.slice(lastOrigin.length)
      if (path.startsWith('/') && needsNoParser(path)) return { origin: lastOrigin, path }
    }
    const { origin, pathname, search } = new URL(url)
    lastOrigin = origin
    return { origin, path: pathname + search }
  }
}
