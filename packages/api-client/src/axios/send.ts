import axios, {
  AxiosHeaders,
  type AxiosAdapter,
  type AxiosRequestConfig,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios'
import { pageUrl } from '../environment.ts'
import { failureAfterRedirect } from '../errors/network-error.ts'
import type { ApiRequest } from '../exchange.ts'
import type { Head } from '../response/decode.ts'
import { isStream, tagOf } from '../shape.ts'
import { discard, streamSource } from '../source.ts'
import {
  checkRedirect,
  followRedirects,
  staysBehind,
  type Hop,
  type Unread,
} from '../transports/redirect.ts'
import { headOf } from './answer.ts'
import { fromAxiosFailure } from './failure.ts'
import { envNotingUrl, finalUrl } from './final-url.ts'

type Config = InternalAxiosRequestConfig
export type AdapterChoice = AxiosRequestConfig['adapter']

export interface Sent {
  response: AxiosResponse
  head: Head
}

/** The redirects that Node's adapter has followed. It wraps an error that refuses one in its own. */
interface Trail {
  last?: Pick<Hop, 'url' | 'method'>
  refusal?: unknown
}

/** axios sets these anew for each hop, as its proxy needs them. */
const proxyHeaders = ['host', 'proxy-authorization']

export function resolveAdapter(choice: AdapterChoice, config?: Config): AxiosAdapter {
  const getAdapter = axios.getAdapter as (choice: unknown, config: unknown) => AxiosAdapter
  return getAdapter(choice ?? axios.defaults.adapter, config)
}

/** Node's adapter follows redirects itself, and calls this before each. */
function guardRedirects(
  config: Config,
  request: ApiRequest,
  trail: Trail,
): Config['beforeRedirect'] {
  return (options, answer, ...details) => {
    const target = new URL(options.href as string)
    const headers = options.headers as Record<string, unknown>
    if (target.origin !== new URL(request.url).origin) {
      for (const name of Object.keys(headers)) {
        const lower = name.toLowerCase()
        if (staysBehind(lower, request) && !proxyHeaders.includes(lower)) delete headers[name]
      }
    }
    target.hash = ''
    try {
      // Older versions of axios do not pass the answer.
      if (answer) checkRedirect(trail.last ?? request, answer.statusCode, target.href, request)
    } catch (refusal) {
      trail.refusal = refusal
      throw refusal
    }
    trail.last = { url: target.href, method: options.method as string }
    config.beforeRedirect?.(options, answer, ...details)
  }
}

/**
 * While Node's adapter follows redirects, it takes in a whole body at once and reports it as sent.
 * An upload that still flows would then look idle.
 */
const watchesUpload = ({ idleTimeout, onUploadProgress, body }: ApiRequest): boolean =>
  !!idleTimeout && !!onUploadProgress && !!body

/** The fetch adapter has no such hook, so it is told to follow nothing, and is called for each hop. */
async function followByHand(
  adapter: AxiosAdapter,
  config: Config,
  request: ApiRequest,
): Promise<Sent> {
  const manual: Config = { ...config, fetchOptions: { ...config.fetchOptions, redirect: 'manual' } }
  if (watchesUpload(request)) manual.maxRedirects = 0
  const headers = config.headers.toJSON(true)
  const first = { ...request, headers, body: config.data as unknown }
  let { auth } = config

  function configFor(hop: Hop): Config {
    if (hop === first) return manual
    if (new URL(hop.url).origin !== new URL(request.url).origin) auth = undefined
    const address = { url: hop.url, baseURL: undefined, params: undefined }
    const message = { headers: new AxiosHeaders(hop.headers), data: hop.body }
    return { ...manual, ...address, ...message, method: hop.method.toLowerCase(), auth }
  }
  async function send(hop: Hop): Promise<Sent & Unread> {
    const response = await adapter(configFor(hop))
    const head = headOf(response, hop.url)
    // From an adapter that was not told to leave it to us, a redirect is the answer.
    const isLeftToUs = manual.maxRedirects === 0 || tagOf(response.request) === 'Request'
    return { response, head, status: isLeftToUs ? head.status : 0, headers: head.headers }
  }
  const drop = ({ response }: Sent): void =>
    discard(isStream(response.data) ? streamSource(response.data) : null)
  const { answer, redirected } = await followRedirects(first, await send(first), send, drop)
  return redirected ? { ...answer, head: { ...answer.head, redirected } } : answer
}

async function sendOnce(choice: AdapterChoice, config: Config, request: ApiRequest): Promise<Sent> {
  const { redirect = 'follow' } = (config.fetchOptions ?? {}) as RequestInit
  if (!pageUrl() && redirect === 'follow' && config.maxRedirects !== 0) {
    return followByHand(resolveAdapter(choice, config), config, request)
  }
  const noting = { ...config, env: envNotingUrl(config) }
  const response = await resolveAdapter(choice, noting)(noting)
  return { response, head: headOf(response, finalUrl(response, config, request.url)) }
}

/**
 * Sends one attempt through any of axios's adapters. It keeps credentials to their origin where a
 * redirect can be seen, and finds the final URL.
 */
export async function sendByAdapter(
  choice: AdapterChoice,
  config: Config,
  request: ApiRequest,
): Promise<Sent> {
  const trail: Trail = {}
  const beforeRedirect = guardRedirects(config, request, trail)
  try {
    const { response, head } = await sendOnce(choice, { ...config, beforeRedirect }, request)
    const { last } = trail
    return { response, head: last ? { ...head, url: last.url, redirected: true } : head }
  } catch (failure) {
    const error = fromAxiosFailure(trail.refusal ?? failure)
    throw trail.last ? failureAfterRedirect(error) : error
  }
}
