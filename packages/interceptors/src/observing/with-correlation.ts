import type { Interceptor } from '@seawall/api-client'
import { originTest, pageOrigin, type OriginsOption } from '../destination/destination.ts'
import { contextKeys } from '../context-keys.ts'
import { headersWith } from '../request.ts'
import { randomId } from '../random-id.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** One id for all the calls of an action. `false` sends none. */
    correlationId?: string | false
  }
}

/** `origins` defaults to the page's, because a new header breaks CORS. On a server, to any. */
export interface CorrelationOptions extends OriginsOption {
  /** @default 'x-correlation-id' */
  header?: string
  /** Makes a call's id. On a server, return that of the request being served. */
  generate?: () => string
}

/** Gives a call one id for all its attempts, logs and errors. */
export function withCorrelation({
  header = 'x-correlation-id',
  generate = randomId,
  origins,
}: CorrelationOptions = {}): Interceptor {
  const isAllowed = originTest(origins, pageOrigin)
  const name = header.toLowerCase()
  return affecting('nothing', (request, next) => {
    const given = request.correlationId
    if (given === false || !isAllowed(request)) return next(request)
    const correlationId = given || request.headers[name] || generate()
    const headers = headersWith(request, name, correlationId)
    return next(contextKeys.ignoredHeaders.set({ ...request, headers, correlationId }, [name]))
  })
}
