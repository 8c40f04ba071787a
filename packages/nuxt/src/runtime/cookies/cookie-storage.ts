import { serialize } from 'cookie-es'
import { decodeCookie, type PageCookies } from './page-cookies.ts'

export interface CookieStorageOptions {
  /**
   * Seconds that a cookie lasts after its last write.
   * @default 30 days
   */
  maxAge?: number
  /** @default the page's host alone */
  domain?: string
  /** @default whether the page is on HTTPS */
  secure?: boolean
}

/** Fits `storage` in `createSession`, and in a store's `persist`. */
export interface CookieStorage {
  getItem: (key: string) => string | null
  setItem: (key: string, value: string) => void
  removeItem: (key: string) => void
  listKeys: () => string[]
}

/** For the name and the value together. A browser drops a larger cookie without a word. */
const mostBytes = 4096
export const day = 86_400

/** A cookie's name may hold no brackets either. */
export const cookieName = (key: string): string =>
  encodeURIComponent(key).replaceAll('(', '%28').replaceAll(')', '%29')

function checkSize(key: string, bytes: number): void {
  if (bytes <= mostBytes) return
  const message = `"${key}" needs ${bytes} bytes, and a cookie holds ${mostBytes}.`
  // A session goes on in memory, and would say nothing.
  console.warn(`[seawall] ${message}`)
  throw new DOMException(message, 'QuotaExceededError')
}

export function cookieStorage(
  cookies: PageCookies,
  { maxAge = 30 * day, domain, secure }: CookieStorageOptions,
): CookieStorage {
  const attributes = { path: '/', sameSite: 'lax', domain, secure } as const
  return {
    getItem(key) {
      const value = cookies.get(cookieName(key))
      return value ? decodeCookie(value) : null
    },
    setItem(key, value) {
      const name = cookieName(key)
      checkSize(key, name.length + encodeURIComponent(value).length)
      cookies.set(serialize(name, value, { ...attributes, maxAge, encode: encodeURIComponent }))
    },
    removeItem(key) {
      const name = cookieName(key)
      if (cookies.get(name) !== undefined)
        cookies.set(serialize(name, '', { ...attributes, maxAge: 0 }))
    },
    listKeys: () => cookies.names().map(decodeCookie),
  }
}
