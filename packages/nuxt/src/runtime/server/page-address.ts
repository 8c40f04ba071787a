// The visitor's own word, or their proxy's. It only shapes the cookies that they get back, and the
// Referer that is sent in their name.
import { isOverTls, requestHeader, type PageEvent } from './nitro.ts'

export function pageHost(event: PageEvent): string {
  const host = requestHeader(event, 'x-forwarded-host') ?? requestHeader(event, 'host') ?? ''
  return host.split(',')[0]!.trim().toLowerCase()
}

export function isSecure(event: PageEvent): boolean {
  return requestHeader(event, 'x-forwarded-proto')?.startsWith('https') ?? isOverTls(event)
}
