import { context, propagation, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { createClient } from '@seawall/api-client'
import { script } from '@seawall/test-support'
import { beforeEach, expect, it } from 'vitest'
import { recommended } from '../index.ts'
import { withTracing } from '../otel.ts'

const exporter = new InMemorySpanExporter()
trace.setGlobalTracerProvider(
  new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
)
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
propagation.setGlobalPropagator(new W3CTraceContextPropagator())
beforeEach(() => exporter.reset())

it("makes a span for each attempt, under the caller's, and sends its traceparent", async () => {
  const server = await script([{ status: 503 }, {}])
  const api = createClient({
    baseURL: server.url,
    interceptors: recommended({ retry: { base: 0 }, perAttempt: [withTracing()] }),
  })
  const parent = await trace.getTracer('app').startActiveSpan('checkout', async (span) => {
    await api.get('/orders', { query: { key: 'SECRET' } })
    return span.spanContext()
  })

  const spans = exporter.getFinishedSpans()
  expect(spans).toMatchObject([
    {
      name: 'GET',
      parentSpanContext: parent,
      status: { code: SpanStatusCode.ERROR },
      attributes: { 'error.type': '503' },
    },
    {
      parentSpanContext: parent,
      attributes: {
        'http.response.status_code': 200,
        'http.request.resend_count': 1,
        'url.full': `${server.url}/orders?key=…`,
      },
    },
  ])
  expect((await server.received()).map(({ headers }) => headers.traceparent)).toEqual(
    spans.map((span) => `00-${parent.traceId}-${span.spanContext().spanId}-01`),
  )
})

it('sends traceparent to the listed origins only', async () => {
  const server = await script({})
  await createClient({ interceptors: [withTracing({ origins: ['http://127.0.0.1:1'] })] }).get(
    server.url,
  )
  expect((await server.received())[0].headers).not.toHaveProperty('traceparent')
  expect(exporter.getFinishedSpans()).toHaveLength(1)
})
