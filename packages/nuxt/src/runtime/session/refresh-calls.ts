import { createContextKey, type ApiError, type Interceptor } from '@seawall/api-client'
import type { SessionBridge } from '@seawall/interceptors'

/** On a call that the session's refresh function makes. */
export const refreshCall = createContextKey<{ refreshToken: string | undefined }>('refreshCall')

/** The API has surely not used up the refresh token. */
const wasNotHandled = ({ unsent, status }: ApiError): boolean =>
  !!unsent || status === 429 || status === 503

const isRetry = (interceptor: Interceptor): boolean => 'connection' in interceptor

/** Lets a refresh ride out a restart. Any other call passes untouched. */
export function withRefreshCalls(
  bridge: SessionBridge,
  retry: Interceptor | false | undefined,
  lastStep?: Interceptor,
): Interceptor {
  const interceptor: Interceptor = (request, next) => {
    if (!refreshCall.get(request)) return next(request)
    const beforeSend = [...(request.beforeSend ?? []), ...(lastStep ? [lastStep] : [])]
    const call = { ...request, beforeSend }
    // The app may have extended `plain` with retries of its own.
    if (!retry || next.interceptors?.some(isRetry)) return next(call)
    const isDecided = call.method === 'GET' || call.idempotent !== undefined || call.retry === false
    if (isDecided) return retry(call, next)
    return retry(
      { ...call, idempotent: true, retry: { shouldRetry: wasNotHandled, ...call.retry } },
      next,
    )
  }
  const onCall: Interceptor['onCall'] = (call) =>
    bridge.isRefreshCall(call)
      ? refreshCall.set({}, { refreshToken: bridge.session.tokens?.refreshToken })
      : undefined
  return Object.assign(interceptor, { onCall, affects: 'nothing' as const })
}
