import { isWithin } from '../base-url.ts'
import type { ApiCookie } from './set-cookie.ts'

/** The cookies that came with a page's request, under those that the API has set since. */
export class CookieJar {
  private readonly brought: string[]
  private readonly received = new Map<string, ApiCookie>()

  constructor(header = '') {
    this.brought = header
      .split(';')
      .map((pair) => pair.trim())
      .filter(Boolean)
  }

  set(cookie: ApiCookie): void {
    this.received.set(`${cookie.name};${cookie.path}`, cookie)
  }

  hasReceived(pair: string): boolean {
    return [...this.received.values()].some((cookie) => cookie.pair === pair)
  }

  headerFor(path: string): string | undefined {
    const newer = [...this.received.values()]
      .filter((cookie) => isWithin(path, cookie.path))
      .sort((one, other) => other.path.length - one.path.length)
    const isReplaced = (pair: string): boolean =>
      newer.some(({ name }) => pair.startsWith(`${name}=`))
    const pairs = [
      ...newer.filter(({ isExpired }) => !isExpired).map(({ pair }) => pair),
      ...this.brought.filter((pair) => !isReplaced(pair)),
    ]
    return pairs.join('; ') || undefined
  }
}
