import type { ApiRequest, Interceptor } from '@seawall/api-client'
import { originTest, type OriginsOption } from '../destination/destination.ts'
import { invalid } from '../invalid.ts'
import { headersWith, isWrite, withIncidental } from '../request.ts'
import { randomId } from '../random-id.ts'
import { bystander } from '../roles.ts'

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

  return bystander((request, next) => {
    const key = keyFor(request) ?? request.headers[name]
    if (!key) return next(request)
    const keyed = withIncidental(request, headersWith(request, name, key), [name])
    return next({ ...keyed, isKeyed: true })
  })
}
