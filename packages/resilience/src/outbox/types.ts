import type { ClockOption } from '../time/clock.ts'
import type { Context } from '../policies/policy.ts'

export interface OutboxItem<T> {
  /** The same for every attempt, reload and replay. Send it as the idempotency key. */
  key: string
  payload: T
  /** In ms since the epoch. */
  createdAt: number
  /** The failed sends that counted. */
  attempts: number
  /** Set once the item is on the dead-letter list. */
  deadAt?: number
  /** From an error's `retryAfter`: no tab sends the item before this time. */
  notBefore?: number
  lastError?: {
    name: string
    code?: string
    kind?: string
    status?: number
    /** The server's reason. It is stored only where the error has a `status`. */
    message?: string
    fieldErrors?: Record<string, string[]>
  }
}

/** Holds one record for each name. A record can be copied by `structuredClone`. */
export interface OutboxStorage {
  /** Resolves with `undefined` when there is none. */
  read(name: string): Promise<unknown>
  /**
   * Replaces a record with what `change` makes of it, atomically, and resolves once that is
   * durable. `undefined` deletes it. If `change` throws, the record stays and the error is passed on.
   */
  update(name: string, change: (record: unknown) => unknown): Promise<void>
  /**
   * Runs `work` under a lock that ends when its holder dies, or resolves with `undefined` at once if
   * the lock is taken. Without this, the outbox keeps a lease in the record.
   */
  tryLock?<T>(name: string, work: () => Promise<T>): Promise<T | undefined>
}

/** `waiting` is for a backoff to end, or for another tab that is sending. */
export type OutboxState = 'idle' | 'sending' | 'waiting'

export type OutboxEvent =
  | { type: 'enqueue' | 'sent'; key: string }
  | { type: 'retry'; key: string; delay: number; error: unknown }
  | { type: 'dead-letter'; key: string; error: unknown }
  | { type: 'storage-error'; error: unknown }

export interface OutboxOptions<T> extends ClockOption {
  /** Delivers one item. It may be called again for an item that has arrived, with the same `key`. */
  send: (payload: T, context: Context & { key: string; owner: string }) => unknown
  /** Names the current user, or `undefined` when there is none. `'public'` is for nobody's data. */
  scope: 'public' | (() => string | undefined)
  /** Tells outboxes in one storage apart. Default: `'default'`. */
  name?: string
  /** Default: `indexedDbStorage()`. */
  storage?: OutboxStorage
  /**
   * Failed sends before an item is a dead letter. Those offline or refused locally do not count.
   * Default: 10, and a failed connection, 502, 503 or 504 counts only once the item is a day old.
   */
  attempts?: number
  /** The backoff, in ms, with equal jitter. Default: 1000. */
  base?: number
  /** Default: 300 000. */
  cap?: number
  /** For one send, in ms. Default: 30 000. */
  timeout?: number
  /** For each owner, dead letters included. Default: 1000. */
  maxItems?: number
  /** Return false to make the item a dead letter at once. Default: all but a 4xx that will not pass, such as 422. */
  shouldRetry?: (error: unknown) => boolean
  onEvent?: (event: OutboxEvent) => void
  /** Default: `Math.random`. */
  random?: () => number
}

/** A method works on the current owner's items, unless it is given another owner. */
export interface Outbox<T> {
  /** Whom `scope` names now. */
  readonly owner: string | undefined
  /** What this instance is doing. */
  readonly state: OutboxState
  /** Resolves with the key once the item is stored. A key that is already there adds nothing. */
  enqueue(payload: T, options?: { key?: string }): Promise<string>
  /** Sends now, in order, until nothing is left or an item must wait. Call it at start and at sign-in. */
  drain(): Promise<void>
  pending(): Promise<OutboxItem<T>[]>
  deadLetters(): Promise<OutboxItem<T>[]>
  /** Puts a dead letter at the end of the queue. Resolves with false if there is none of that key. */
  replay(key: string): Promise<boolean>
  discard(key: string): Promise<boolean>
  /** Deletes every item of the current owner, or of the given one. Dead letters go too. */
  clear(owner?: string): Promise<void>
  /** Moves another owner's items to the end of the current one's, such as a guest's at sign-in. */
  adopt(from: string): Promise<void>
  /** Calls `listener` after each change, also one in another tab. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void
  /** Stops sending, for good. What is stored stays. */
  close(): void
}
