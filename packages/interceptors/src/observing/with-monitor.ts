import { isApiError, type ApiRequest, type Interceptor } from '@seawall/api-client'
import type { Monitor } from '@seawall/resilience'
import { dependencyOf, type DependencyOption } from '../destination/destination.ts'
import { invalid } from '../invalid.ts'
import { isOutage } from '../recovery/failures.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` leaves the call out of the metrics. */
    monitor?: false
  }
}

/**
 * Feeds a monitor. In `perCall` it records calls as users feel them, with retries and cache hits.
 * In `perAttempt` it records requests as the dependency gets them. A 4xx is no failure.
 */
export function withMonitor(
  monitor: Monitor,
  { dependency = dependencyOf }: DependencyOption = {},
): Interceptor {
  if (typeof monitor?.record !== 'function')
    invalid('monitor', 'it must be the result of createMonitor')

  function countingRetries(request: ApiRequest, name: string): ApiRequest {
    const { retry, attempt } = request
    if (attempt) monitor.count(name, 'retries')
    if (retry === false || attempt !== undefined) return request
    return {
      ...request,
      retry: {
        ...retry,
        onEvent(event, sent) {
          if (event.type === 'retry') {
            monitor.count(name, 'retries')
            if (isApiError(event.error) && event.error.kind === 'rate-limited')
              monitor.count(name, 'throttled')
          } else if (event.reason === 'budget') monitor.count(name, 'budgetSpent')
          retry?.onEvent?.(event, sent)
        },
      },
    }
  }

  return affecting('nothing', async (request, next) => {
    if (request.monitor === false) return next(request)
    const name = dependency(request)
    const started = performance.now()
    try {
      const response = await next(countingRetries(request, name))
      const source = response.cache?.source
      if (source) monitor.count(name, source === 'network' ? 'cacheMisses' : 'cacheHits')
      if (source !== 'cache')
        monitor.record(name, { ok: true, duration: performance.now() - started })
      return response
    } catch (error) {
      if (isApiError(error) && error.kind !== 'aborted' && error.kind !== 'setup') {
        const { kind, correlationId } = error
        if (kind === 'rate-limited') monitor.count(name, 'throttled')
        const ok = !isOutage(error) && kind !== 'unavailable' && kind !== 'invalid-response'
        monitor.record(name, { ok, duration: performance.now() - started, correlationId })
      }
      throw error
    }
  })
}
