import { guardsPost, lostPost } from '../call/redirected-write.ts'
import { failureAfterRedirect } from '../errors/network-error.ts'
import { permanentError } from '../errors/no-answer.ts'
import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest } from '../exchange.ts'
import { isRespelled } from '../request/address.ts'
import { escapeHighBytes } from '../request/escapes.ts'
import { isStream } from '../shape.ts'

/** As in fetch. */
export const mostRedirects = 20

const redirectStatuses = [301, 302, 303, 307, 308]
const originHeaders = ['authorization', 'proxy-authorization', 'cookie', 'host']

/** These describe the message, and go along even when the client set them. */
const messageHeaders = ['accept', 'content-type', 'content-encoding']

/** What a redirect changes of a request. */
export type Hop = Pick<ApiRequest, 'url' | 'method' | 'headers' | 'body'>

/** An answer whose body is still unread. */
export interface Unread {
  status: number
  headers: Headers
}

export interface Followed<Answer> {
  answer: Answer
  /** The final URL. A redirect may also lead back to the first one. */
  url: string
  redirected?: true
}

export const redirectLoop = (): ApiError =>
  permanentError('The server redirected too many times, perhaps in a loop.')

export const refusedRedirect = (reason: string): ApiError =>
  permanentError(`The server's redirect was not followed: ${reason}.`)

export function locationOf({ status, headers }: Unread): string | null {
  return redirectStatuses.includes(status) ? headers.get('location') : null
}

/** Whether a header, named in lower case, must not reach another origin. */
export function staysBehind(name: string, { credentialHeaders }: ApiRequest): boolean {
  if (originHeaders.includes(name)) return true
  return !!credentialHeaders?.includes(name) && !messageHeaders.includes(name)
}

function resolve(location: string, from: string): URL {
  try {
    const url = new URL(escapeHighBytes(location), from)
    url.hash = ''
    if (['http:', 'https:'].includes(url.protocol) && !url.username && !url.password) return url
  } catch {
    // Refused below, without quoting it.
  }
  throw refusedRedirect('it names no plain http or https URL')
}

/** A 303, and by custom a 302, leads from a POST to its result. A 301 says that it went to the wrong place. */
export function checkRedirect(
  from: Pick<Hop, 'url' | 'method'>,
  status: number,
  to: string,
  request: ApiRequest,
): void {
  const hasMoved = status === 301 || (status === 302 && isRespelled(from.url, to))
  if (hasMoved && from.method === 'POST' && guardsPost(request)) throw lostPost(to, false)
  request.onRedirectStatus?.(status)
}

function nextHop(hop: Hop, status: number, location: string, request: ApiRequest): Hop {
  if (request.fetchOptions?.redirect === 'error') throw refusedRedirect('`redirect` is "error"')
  const { href, origin } = resolve(location, hop.url)
  checkRedirect(hop, status, href, request)
  const leaves = origin !== new URL(hop.url).origin
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  if (!becomesGet && isStream(hop.body)) throw refusedRedirect('a stream is sent only once')

  const isDropped = (name: string): boolean =>
    (leaves && staysBehind(name, request)) || (becomesGet && name.startsWith('content-'))
  const kept = Object.entries(hop.headers).filter(([name]) => !isDropped(name.toLowerCase()))
  return {
    url: href,
    method: becomesGet ? 'GET' : hop.method,
    headers: Object.fromEntries(kept),
    body: becomesGet ? undefined : hop.body,
  }
}

/**
 * Follows redirects by fetch's rules. fetch's own following would carry a credential such as
 * `x-api-key` to another origin, and hide that the first request arrived when a later one fails.
 */
export async function followRedirects<Answer extends Unread>(
  request: ApiRequest,
  first: Answer,
  send: (hop: Hop) => Promise<Answer>,
  drop: (answer: Answer) => void,
): Promise<Followed<Answer>> {
  let hop: Hop = request
  let answer = first
  for (let count = 0; ; count++) {
    const location = request.fetchOptions?.redirect === 'manual' ? null : locationOf(answer)
    if (location === null) return { answer, url: hop.url, redirected: count > 0 || undefined }
    drop(answer)
    if (count === mostRedirects) throw redirectLoop()
    const from = { url: hop.url, headers: answer.headers }
    hop = nextHop(hop, answer.status, location, request)
    hop = { ...hop, headers: request.onRedirect?.(from, hop) ?? hop.headers }
    answer = await send(hop).catch((error: unknown) => Promise.reject(failureAfterRedirect(error)))
  }
}
