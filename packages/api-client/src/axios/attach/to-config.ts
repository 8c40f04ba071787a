import type { AxiosHeaders, InternalAxiosRequestConfig } from 'axios'
import type { ApiRequest } from '../../exchange.ts'
import { basicCredentials, standInOrigin } from './to-request.ts'

type Config = InternalAxiosRequestConfig

/** One call, as axios made it and as the interceptors first saw it. */
export interface Original {
  config: Config
  url: URL
  request: ApiRequest
}

/** The config's own headers keep their case, order and form, and `false` still turns one off. */
function changedHeaders({ config, request: first }: Original, request: ApiRequest): AxiosHeaders {
  const headers = config.headers.concat()
  for (const name in first.headers) if (!(name in request.headers)) headers.delete(name)
  for (const [name, value] of Object.entries(request.headers)) {
    if (value !== first.headers[name]) headers.set(name, value, true)
  }
  return headers
}

function changedAddress({ config, url }: Original, request: ApiRequest): Partial<Config> {
  const isRelative = request.url.startsWith(`${standInOrigin}/`)
  return {
    url: isRelative ? request.url.slice(standInOrigin.length) : request.url,
    baseURL: undefined,
    params: undefined,
    auth: basicCredentials(config, url),
  }
}

/** The config of one attempt: the original, with just what the interceptors changed. */
export function toConfig(original: Original, request: ApiRequest): Config {
  const { config, request: first } = original
  return {
    ...config,
    ...(request.url !== first.url && changedAddress(original, request)),
    ...(request.timeout !== first.timeout && { timeout: request.timeout || 0 }),
    ...({
      onUploadProgress: request.onUploadProgress,
      onDownloadProgress: request.onDownloadProgress,
    } as Partial<Config>),
    method: request.method.toLowerCase(),
    headers: changedHeaders(original, request),
    data: request.body,
    signal: request.signal,
    cancelToken: undefined,
    validateStatus: null,
  }
}
