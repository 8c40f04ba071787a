import type { ApiRequest, Interceptor } from '@seawall/api-client'
import { originTest, type OriginsOption } from '../destination/destination.ts'
import { invalid } from '../invalid.ts'
import { contextKeys } from '../context-keys.ts'
import { headersWith, isWrite } from '../request.ts'
import { UnsettledKeys } from './unsettled-keys.ts'
import { randomId } from '../random-id.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /**
     * The key of the user's intent, or `true` for a new one that lasts for this call. A POST or
     * PATCH is retried only with a key.
     */
    idempotencyKey?: string | boolean
  }
  interface ApiRequest {
    /** The request carries an idempotency key, under whichever header. */
    readonly isKeyed?: boolean
  }
}

/** `origins` defaults to any. */
export interface IdempotencyOptions extends OriginsOption {
  /** @default 'idempotency-key' */
  header?: string
  /** Picks the writes that get a key without asking: those whose server is known to obey it. */
  match?: (request: ApiRequest) => boolean
  /** Sends the key as a structured-field string, in quotes, as the IETF draft has it. */
  quoted?: boolean
}

/** Sends the same key with every attempt of a write. */
export function withIdempotency({
  header = 'idempotency-key',
  match,
  quoted,
  origins,
}: IdempotencyOptions = {}): Interceptor {
  const isAllowed = originTest(origins)
  const name = header.toLowerCase()
  const unsettled = new UnsettledKeys()

  function keyFor(request: ApiRequest): string | undefined {
    const hasOwn = !!request.headers[name]
    const wanted = request.idempotencyKey ?? (!hasOwn && isWrite(request) && !!match?.(request))
    if (wanted === false || (wanted === true && hasOwn) || !isAllowed(request)) return
    const key = wanted === true ? randomId() : wanted
    if (typeof key !== 'string' || !/^[ -~]+$/.test(key)) {
      invalid('idempotencyKey', 'it must be true or ASCII text')
    }
    return quoted ? JSON.stringify(key) : key
  }

  return affecting('nothing', (request, next) => {
    const key = keyFor(request) ?? request.headers[name]
    if (!key) return next(request)
    const headers = headersWith(request, name, key)
    const keyed = contextKeys.ignoredHeaders.set({ ...request, headers, isKeyed: true }, [name])
    // No other call can have a key that was made for this one.
    const isReusable = typeof request.idempotencyKey === 'string' || !!request.headers[name]
    return isReusable ? unsettled.run(`${request.url} ${key}`, keyed, next) : next(keyed)
  })
}
