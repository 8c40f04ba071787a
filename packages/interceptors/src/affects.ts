import type { ApiRequest, Interceptor, Next } from '@seawall/api-client'
import { withLastStep } from './request.ts'

declare const process: { env: { NODE_ENV?: string } }

export function affecting(affects: Interceptor['affects'], interceptor: Interceptor): Interceptor {
  interceptor.affects = affects
  return interceptor
}

const keepsIdentity = ({ affects }: Interceptor): boolean =>
  affects === 'nothing' || affects === 'response'

/** Whether the request already shows who is asking: nothing that is still to run can change that. */
export function isIdentityFinal({ beforeSend }: ApiRequest, { interceptors }: Next): boolean {
  return !!interceptors?.every(keepsIdentity) && (beforeSend?.every(keepsIdentity) ?? true)
}

/**
 * A last step that runs `step` once the request shows who is asking. It goes to the back of the
 * line if another last step may still change that.
 */
export function afterIdentity(step: Interceptor): Interceptor {
  const lastStep: Interceptor = affecting('nothing', (request, next) =>
    isIdentityFinal(request, next) ? step(request, next) : next(withLastStep(request, lastStep)),
  )
  return lastStep
}

const warnedOf = new WeakSet<Interceptor>()

/** In development, names each later interceptor that keeps reads from being shared early. */
export function warnOfUndeclared({ interceptors = [] }: Next): void {
  try {
    if (process.env.NODE_ENV === 'production') return
    for (const interceptor of interceptors) {
      if (interceptor.affects || warnedOf.has(interceptor)) continue
      warnedOf.add(interceptor)
      console.warn(
        `[seawall] The interceptor ${interceptor.name || 'without a name'} does not declare what it ` +
          'affects, so it is taken to change who is asking: equal reads each pass through it, and ' +
          "are retried and rate-limited one by one. Set its `affects` to 'nothing', 'response' or 'identity'.",
      )
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}
