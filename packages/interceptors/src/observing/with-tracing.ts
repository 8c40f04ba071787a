import {
  context,
  propagation,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api'
import { isApiError, type Interceptor } from '@seawall/api-client'
import { originTest, pageOrigin, type OriginsOption } from '../destination/destination.ts'
import { safeRoute } from '../destination/route.ts'
import { contextKeys } from '../context-keys.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` makes no span. */
    tracing?: false
  }
}

/** `origins` get `traceparent`. They default to the page's, and on a server to any. */
export interface TracingOptions extends OriginsOption {
  /** By default one from the global provider. */
  tracer?: Tracer
}

/** Makes a client span, by OpenTelemetry's HTTP conventions. In `perAttempt`, one for each attempt. */
export function withTracing({
  tracer = trace.getTracer('@seawall/interceptors'),
  origins,
}: TracingOptions = {}): Interceptor {
  const isAllowed = originTest(origins, pageOrigin)

  return affecting('nothing', async (request, next) => {
    if (request.tracing === false) return next(request)
    const { origin, hostname, port, protocol } = new URL(request.url)
    const attributes = {
      'http.request.method': request.method,
      'http.request.resend_count': request.attempt || undefined,
      'server.address': hostname,
      'server.port': +port || (protocol === 'https:' ? 443 : 80),
      'url.full': origin + safeRoute(request.url, request.path),
      'seawall.correlation_id': request.correlationId || undefined,
    }
    const span = tracer.startSpan(request.method, { kind: SpanKind.CLIENT, attributes })
    const active = trace.setSpan(context.active(), span)
    const headers = { ...request.headers }
    if (isAllowed(request)) propagation.inject(active, headers)
    const added = Object.keys(headers).filter(
      (name) => name !== 'baggage' && !(name in request.headers),
    )

    try {
      const response = await context.with(active, () =>
        next(contextKeys.ignoredHeaders.set({ ...request, headers }, added)),
      )
      span.setAttribute('http.response.status_code', response.status)
      return response
    } catch (error) {
      const { status, kind } = isApiError(error) ? error : { status: 0, kind: '_OTHER' }
      if (status) span.setAttribute('http.response.status_code', status)
      if (kind !== 'aborted')
        span
          .setAttribute('error.type', status >= 400 ? `${status}` : kind)
          .setStatus({ code: SpanStatusCode.ERROR })
      throw error
    } finally {
      span.end()
    }
  })
}
