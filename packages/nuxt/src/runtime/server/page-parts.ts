// Nuxt renders a page's server components and its error page in requests of their own, with the
// page's headers. They get its session by one, since a refresh of theirs would be a second one.
import type { SessionPayload } from '../session/payload.ts'
import { requestHeader, setRequestHeader, type PageEvent } from './nitro.ts'

const header = 'x-seawall-session'
/** `useFetch` may pass the page's headers on to a server, which refuses long ones. */
const mostBytes = 4096

export function tellParts(event: PageEvent, found: SessionPayload['found'] | undefined): void {
  const text = found ? encodeURIComponent(JSON.stringify(found)) : ''
  setRequestHeader(event, header, text.length <= mostBytes ? text : '')
}

/** A visitor who forges it gives their own render a token of their own, which the API checks. */
export function foundByPage(event: PageEvent): SessionPayload['found'] | undefined {
  try {
    return JSON.parse(decodeURIComponent(requestHeader(event, header)!)) as SessionPayload['found']
  } catch {
    return undefined
  }
}
