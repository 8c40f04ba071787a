declare const process: { env: { NODE_ENV?: string } }

/** The page's address, or nothing on a server. */
export const pageUrl = (): string | undefined => (globalThis.location as Location | undefined)?.href

/**
 * Whether `process.env.NODE_ENV` can be read: a bundler has replaced it, or this is a server. Compare
 * it with `production` in the same condition, so that a bundler can drop what that guards.
 */
export function hasNodeEnv(): boolean {
  try {
    void process.env.NODE_ENV
    return true
  } catch {
    return false
  }
}
