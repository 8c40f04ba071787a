import type { ApiRequest, ApiResponse, Interceptor, Next } from '@seawall/api-client'
import { affecting } from '../../affects.ts'
import { contextKeys } from '../../context-keys.ts'
import { withLastStep } from '../../request.ts'
import type { Health } from './health.ts'
import { TrackedCall, type CallRules } from './tracked-call.ts'
import type { HealthContext } from './types.ts'

/** The circuits as a retry loop sees them. */
export function healthContext(health: Health, rules: CallRules): HealthContext {
  return {
    connection: health,
    track(request, options = {}) {
      health.configure(options)
      const { dependency } = options
      return new TrackedCall(health, request, dependency ? { ...rules, dependency } : rules)
    },
  }
}

const isRetry = (interceptor: Interceptor): boolean =>
  'connection' in interceptor && !('circuits' in interceptor)

/**
 * Passes the circuits to the retry loop that follows. If none takes them, the call is one attempt,
 * which is admitted and recorded here.
 */
export function guard(
  request: ApiRequest,
  next: Next,
  health: Health,
  rules: CallRules,
): Promise<ApiResponse> {
  const context = healthContext(health, rules)
  if (next.interceptors?.some(isRetry)) return next(contextKeys.health.set(request, context))

  // A retry loop may still hide behind a function of the app's, which shows only once it runs.
  const alone = new TrackedCall(health, request, rules)
  const offered = contextKeys.health.set(request, {
    connection: health,
    track(ready, options) {
      alone.abandon()
      return context.track(ready, options)
    },
  })
  const admit = affecting('nothing', async (ready, send) => {
    await alone.wait({ maxWait: 0 })
    rules.onAttempt?.()
    return send(ready)
  })
  return alone.send(alone.mustQueue ? withLastStep(offered, admit) : offered, next)
}
