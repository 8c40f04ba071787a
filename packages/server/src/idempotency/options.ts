import { checkPositive, longestTimeout } from '../check-positive.ts'
import type { IdempotencyStore } from '../stores/store.ts'
import type { RequestBody } from './request-body.ts'

/** What a handler gets beside the request. */
export interface Write<Tx, Context> {
  /** The transaction in which the key commits. Only writes through it happen once. */
  tx: Tx
  /** The host's own: Express's `req`, Fastify's `request`, Hono's `c` or h3's event. */
  context: Context
  /** The request's body, already read. */
  body: RequestBody
  /** The key, without quotes, or `undefined` if the request has none. */
  key: string | undefined
  /** Aborts after `timeout`. It does not abort when the caller leaves. */
  signal: AbortSignal
}

export type Handler<Tx, Context, IsSynchronous extends boolean = boolean> = (
  request: Request,
  write: Write<Tx, Context>,
) => IsSynchronous extends true ? Response : Response | Promise<Response>

type Owner = string | number | null | undefined

export interface IdempotentOptions<Tx, Context, IsSynchronous extends boolean = boolean> {
  store: IdempotencyStore<Tx, IsSynchronous>
  /** Names the user, so that nobody gets another's response. An empty owner is an error. */
  owner(request: Request, context: Context): Owner | Promise<Owner>
  /**
   * Refuses a request that has no key. Otherwise it runs each time that it is sent.
   * @default false
   */
  required?: boolean
  /**
   * Gives the same text for requests that are the same. It may read the body. Only a digest of the
   * text is stored. The default covers the method, the path, the query and the body.
   */
  fingerprint?(request: Request, context: Context): string | Promise<string>
  /**
   * The most bytes in the body of a request, and of a response.
   * @default 1_048_576
   */
  maxBodySize?: number
  /**
   * The ms that a request has to get a connection, run the handler and commit.
   * @default 30_000
   */
  timeout?: number
  /**
   * The ms for which a response is replayed.
   * @default 86_400_000
   */
  ttl?: number
  /** Is called with the cause of each 500. The default writes it with `console.error`. */
  onError?: (error: unknown, request: Request, context: Context) => unknown
}

export type Settings<Tx, Context> = IdempotentOptions<Tx, Context> &
  Required<Pick<IdempotentOptions<Tx, Context>, 'maxBodySize' | 'timeout' | 'ttl' | 'onError'>>

/** Checks the options, and fills in the defaults. */
export function settingsOf<Tx, Context>(
  options: IdempotentOptions<Tx, Context>,
): Settings<Tx, Context> {
  if (typeof options?.store?.transaction !== 'function') {
    throw new TypeError('idempotent needs a store, such as postgresStore(pool).')
  }
  if (typeof options.owner !== 'function') {
    throw new TypeError('idempotent needs an owner: a function that names the user of a request.')
  }
  const {
    maxBodySize = 1024 * 1024,
    timeout = 30_000,
    ttl = 24 * 3_600_000,
    onError = (error: unknown) => console.error(error),
  } = options
  checkPositive('maxBodySize', maxBodySize)
  checkPositive('timeout', timeout, longestTimeout)
  checkPositive('ttl', ttl)
  return { ...options, maxBodySize, timeout, ttl, onError }
}
