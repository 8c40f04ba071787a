declare const process: { env: { NODE_ENV?: string } }

/** The page's address, or nothing on a server. */
export const pageUrl = (): string | undefined => (globalThis.location as Location | undefined)?.href

/** A bundler replaces `process.env.NODE_ENV`. Without one, a page has no `process`. */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}
