import type { Interceptor } from '@seawall/api-client'
import { beginCall, beginSpan, endSpan, type CallRecord } from '../call-log.ts'
import { dependencyOf } from '../dependency.ts'
import { resultOf } from '../failures.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** Nobody waits for this call, so its retries are not announced. */
    isBackground?: boolean
  }
  interface ApiRequest {
    readonly record?: CallRecord
  }
}

/** Enters a call in the log, with its waits. `traceAttempt` adds the attempts. */
export const traceCall: Interceptor = async (request, next) => {
  const { method, url, retry, isBackground = false } = request
  const correlationId = request.correlationId || crypto.randomUUID()
  const path = new URL(url).pathname
  const record = beginCall({
    correlationId,
    method,
    path,
    dependency: dependencyOf(request),
    isBackground,
  })
  try {
    const response = await next({
      ...request,
      record,
      correlationId,
      retry: retry !== false && {
        ...retry,
        onEvent(event, sent) {
          if (event.type === 'retry') beginSpan(record, 'wait')
          retry?.onEvent?.(event, sent)
        },
      },
    })
    Object.assign(record, { outcome: 'ok', result: response.status })
    return response
  } catch (error) {
    const result = resultOf(error)
    Object.assign(record, { outcome: result === 'aborted' ? 'cancelled' : 'failed', result })
    throw error
  } finally {
    endSpan(record)
    record.end = Date.now()
  }
}
