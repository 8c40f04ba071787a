import type { Interceptor } from '@seawall/api-client'
import { originOf, originTest, pageOrigin, type OriginsOption } from '../destination/destination.ts'
import { contextKeys } from '../context-keys.ts'
import { headersWith } from '../request.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` does not tell the server how long it has. */
    deadlineHeader?: false
  }
}

/** `origins` defaults to the base URL's, else the page's, else any. */
export interface DeadlineHeaderOptions extends OriginsOption {
  /** @default 'x-request-timeout' */
  header?: string
  /** Writes the milliseconds that are left in another form, such as gRPC's. */
  format?: (remaining: number) => string
}

/** Tells the server how many milliseconds this attempt has. A duration needs no shared clock. */
export function withDeadlineHeader({
  header = 'x-request-timeout',
  format = String,
  origins,
}: DeadlineHeaderOptions = {}): Interceptor {
  const isAllowed = originTest(origins, ({ baseURL }) =>
    baseURL ? originOf(baseURL) : pageOrigin(),
  )
  return affecting('nothing', (request, next) => {
    const remaining = Math.min(
      request.timeout || Infinity,
      (request.deadlineAt ?? Infinity) - Date.now(),
    )
    const isSent = request.deadlineHeader !== false && remaining < Infinity && isAllowed(request)
    if (!isSent) return next(request)
    const headers = headersWith(request, header, format(Math.max(1, Math.floor(remaining))))
    return next(contextKeys.ignoredHeaders.set({ ...request, headers }, [header.toLowerCase()]))
  })
}
