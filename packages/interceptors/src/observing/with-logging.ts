import {
  isApiError,
  type ApiErrorKind,
  type ApiResponse,
  type Interceptor,
} from '@seawall/api-client'
import { dependencyOf, type DependencyOption } from '../destination/destination.ts'
import { isOutage } from '../recovery/failures.ts'
import { notify } from './notify.ts'
import { safeRoute } from '../destination/route.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` logs nothing of this call. */
    logging?: false
  }
}

/** Holds no header, body, query value, path parameter or server's message: any may be a secret. */
export interface HttpLogEvent {
  /** ISO 8601, in UTC. */
  time: string
  level: 'debug' | 'info' | 'warn' | 'error'
  event: 'http.request' | 'http.response' | 'http.failure'
  dependency: string
  correlationId?: string
  method: string
  route: string
  /** How many attempts came before this one. */
  retries: number
  /** All times are in milliseconds. */
  queueWait?: number
  firstByte?: number
  duration?: number
  status?: number
  category?: ApiErrorKind
  code?: string
  /** The answer's Content-Length. */
  size?: number
}

export interface LoggingOptions extends DependencyOption {
  /** Takes the readable lines. By default the console does, unless there is an `onEvent`. */
  print?: (line: string) => void
  /** Takes the structured events. */
  onEvent?: (event: HttpLogEvent) => void
}

function toLine({
  event,
  method,
  route,
  retries,
  status,
  category,
  duration,
  correlationId,
}: HttpLogEvent): string {
  const outcome = event === 'http.request' ? [] : [status, category, `${duration} ms`]
  const parts = [
    event === 'http.request' ? '→' : '←',
    method,
    route,
    ...outcome,
    retries && `(retry ${retries})`,
    correlationId && `[${correlationId}]`,
  ]
  // An id may come from a visitor's request, and must not begin a line or move a terminal's cursor.
  return parts
    .filter(Boolean)
    .join(' ')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, encodeURIComponent)
}

/** Logs each request and its answer. In `perAttempt` it sees every attempt as it is sent. */
export function withLogging({
  onEvent,
  print = onEvent ? undefined : (line) => console.log(line),
  dependency = dependencyOf,
}: LoggingOptions = {}): Interceptor {
  return affecting('nothing', async (request, next) => {
    if (request.logging === false) return next(request)
    const { method, queueWait, attempt: retries = 0 } = request
    const correlationId = request.correlationId || undefined
    const call = {
      dependency: dependency(request),
      correlationId,
      method,
      route: safeRoute(request.url, request.path),
      retries,
      queueWait,
    }
    const started = performance.now()
    const elapsed = (): number => Math.round(performance.now() - started)
    let firstByte: number | undefined

    function log(
      level: HttpLogEvent['level'],
      event: HttpLogEvent['event'],
      fields?: Partial<HttpLogEvent>,
    ): void {
      const entry = { time: new Date().toISOString(), level, event, ...call, ...fields }
      notify(onEvent, entry)
      if (print) notify(print, toLine(entry))
    }
    function measures(response?: ApiResponse): Partial<HttpLogEvent> {
      const size = response?.headers.get('content-length')
      return {
        status: response?.status ?? 0,
        duration: elapsed(),
        firstByte,
        size: size ? +size : undefined,
      }
    }
    function onFirstByte(): void {
      firstByte ??= elapsed()
      request.onFirstByte?.()
    }

    log('debug', 'http.request')
    try {
      const response = await next({ ...request, onFirstByte })
      log('info', 'http.response', measures(response))
      return response
    } catch (error) {
      const { kind, code, response } = isApiError(error)
        ? error
        : { kind: undefined, code: undefined, response: undefined }
      const level = kind === 'aborted' ? 'debug' : !kind || isOutage(error) ? 'error' : 'warn'
      log(level, 'http.failure', { ...measures(response), category: kind, code })
      throw error
    }
  })
}
