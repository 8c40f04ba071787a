import type { AxiosResponse, InternalAxiosRequestConfig } from 'axios'
import { safeRoute } from '../destination/route.ts'
import { absoluteUrl } from './urls.ts'

declare module 'axios' {
  interface AxiosRequestConfig {
    /** `logRequest` notes here when the call began, in epoch milliseconds. */
    metadata?: { startTime: number }
  }
}

const describe = (config: InternalAxiosRequestConfig): string =>
  `${(config.method ?? 'get').toUpperCase()} ${safeRoute(absoluteUrl(config) || (config.url ?? ''))}`

/** A request interceptor for development. Register it first, so that it runs last. */
export function logRequest(config: InternalAxiosRequestConfig): InternalAxiosRequestConfig {
  config.metadata = { ...config.metadata, startTime: Date.now() }
  console.log(`→ ${describe(config)}${config.headers.has('Authorization') ? ' (with token)' : ''}`)
  return config
}

/** A response interceptor for development. */
export function logResponse<Response extends AxiosResponse>(response: Response): Response {
  const { config, status } = response
  const duration = config.metadata ? ` ${Date.now() - config.metadata.startTime} ms` : ''
  console.log(`← ${describe(config)} ${status}${duration}`)
  return response
}
