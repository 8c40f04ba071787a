import {
  isApiError,
  type ApiError,
  type ApiErrorKind,
  type ApiRequest,
  type Interceptor,
} from '@seawall/api-client'
import { notify } from './notify.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** Handlers that go before the global ones. `false` calls none. */
    errorHandlers?: false | ErrorHandlers
  }
}

type Handler = (error: ApiError, request: ApiRequest) => unknown

/** One handler is called: that of the status, else of the kind, else `default`. `false` silences one. */
export interface ErrorHandlers extends Partial<Record<ApiErrorKind | 'default', Handler | false>> {
  [status: number]: Handler | false | undefined
}

/** Reacts to failures in one place. The call still rejects. `default` is never called for a cancellation. */
export function withErrorHandlers(handlers: ErrorHandlers = {}): Interceptor {
  return affecting('nothing', async (request, next) => {
    try {
      return await next(request)
    } catch (error) {
      const own = request.errorHandlers
      if (own !== false && isApiError(error)) {
        const pick = (from: ErrorHandlers = {}): ErrorHandlers['default'] =>
          from[error.status] ??
          from[error.kind] ??
          (error.kind === 'aborted' ? undefined : from.default)
        notify((pick(own) ?? pick(handlers)) || undefined, error, request)
      }
      throw error
    }
  })
}
