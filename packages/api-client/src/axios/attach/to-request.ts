import type { AxiosBasicCredentials, InternalAxiosRequestConfig } from 'axios'
import { pageUrl } from '../../environment.ts'
import type { ApiRequest } from '../../exchange.ts'
import type { ResponseType } from '../../options.ts'
import { mergeHeaders, unsendableCharacter } from '../../request/headers.ts'
import { unescapeUrl } from '../../request/escapes.ts'
import { isObject } from '../../shape.ts'
import { uriOf } from '../final-url.ts'
import { parseIfJson } from './native.ts'

type Config = InternalAxiosRequestConfig

/** Interceptors need an absolute URL. A mock adapter or a socket path does not. */
export const standInOrigin = 'http://axios.invalid'

const responseTypes: Record<string, ResponseType> = {
  arraybuffer: 'arrayBuffer',
  blob: 'blob',
  text: 'text',
  // Neither a document nor a form can be copied, so interceptors leave them alone like a stream.
  stream: 'stream',
  document: 'stream',
  formdata: 'stream',
}

/** The `form-data` package, with which axios makes forms in Node. */
interface NodeForm {
  getBuffer: () => unknown
  getHeaders: () => Record<string, string>
}

/** Such a form is a stream. As bytes it can be sent again, which one that holds a stream cannot. */
export function withRepeatableForm(config: Config): Config {
  const data: unknown = config.data
  if (!isObject(data) || typeof data.getBuffer !== 'function') return config
  try {
    const form = data as unknown as NodeForm
    const bytes = form.getBuffer()
    return { ...config, data: bytes, headers: config.headers.concat().set(form.getHeaders(), true) }
  } catch {
    return config
  }
}

/** Nothing for what is no HTTP call, such as a `data:` URL, or for what axios itself will refuse. */
export function addressOf(config: Config): URL | undefined {
  try {
    const url = new URL(uriOf(config), pageUrl() ?? standInOrigin)
    return ['http:', 'https:'].includes(url.protocol) ? url : undefined
  } catch {
    return undefined
  }
}

export function basicCredentials(config: Config, url: URL): AxiosBasicCredentials | undefined {
  if (config.auth) return config.auth
  if (!url.username && !url.password) return
  return { username: unescapeUrl(url.username), password: unescapeUrl(url.password) }
}

function basicAuth({ username = '', password = '' }: AxiosBasicCredentials): string {
  const bytes = new TextEncoder().encode(`${username}:${password}`)
  return `Basic ${btoa(String.fromCharCode(...bytes))}`
}

function headersOf(config: Config, url: URL): Record<string, string> {
  const headers = mergeHeaders(config.headers.toJSON(true))
  for (const [name, value] of Object.entries(headers)) {
    // axios has its own way with such a value, and gets the original.
    if (unsendableCharacter.test(value)) headers[name] = new TextEncoder().encode(value).join()
  }
  // The adapter would add this unseen, and a cache would take two users' calls for the same.
  const credentials = basicCredentials(config, url)
  if (credentials) headers.authorization = basicAuth(credentials)
  return headers
}

function baseOf({ baseURL }: Config, url: URL): string | undefined {
  if (!baseURL) return url.origin === standInOrigin ? `${standInOrigin}/` : undefined
  try {
    const base = new URL(baseURL, pageUrl() ?? standInOrigin)
    return base.origin + base.pathname + base.search
  } catch {
    return undefined
  }
}

/** A config as the interceptors see it. */
export function toRequest(config: Config, url: URL): ApiRequest {
  const headers = headersOf(config, url)
  const isJson = /[/+]json/i.test(headers['content-type'] ?? '')
  // A POST follows redirects as it does on plain axios, even into a GET.
  const isPost = config.method?.toUpperCase() === 'POST'
  const timeout = Number.parseInt(`${config.timeout}`)
  return {
    // Interceptors find their own options among the rest, and compare them all before they share.
    ...(config as object),
    method: (config.method ?? 'get').toUpperCase(),
    url: url.origin + url.pathname + url.search,
    baseURL: baseOf(config, url),
    headers,
    body: isJson ? parseIfJson(config.data) : config.data,
    signal: (config.signal as AbortSignal | undefined) ?? undefined,
    // Not on a read, whose key in a cache these would change.
    ...(config.data != null && { bigIntegers: 'bigint' }),
    ...(isPost && { fetchOptions: { redirect: 'follow', ...config.fetchOptions } }),
    timeout: timeout > 0 && timeout,
    responseType: responseTypes[config.responseType ?? ''],
  }
}
