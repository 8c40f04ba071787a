import { parse } from 'cookie-es'

/** The visitor's cookies, on either side. Values are as they are written in a header. */
export interface PageCookies {
  names: () => string[]
  get: (name: string) => string | undefined
  /** Takes a Set-Cookie line. */
  set: (line: string) => void
}

function readDocument(): Record<string, string | undefined> {
  try {
    return parse(document.cookie, { decode: (value) => value })
  } catch {
    // A sandboxed frame has no cookies.
    return {}
  }
}

export const browserCookies: PageCookies = {
  names: () => Object.keys(readDocument()),
  get: (name) => readDocument()[name],
  set: (line) => void (document.cookie = line),
}

export function decodeCookie(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
