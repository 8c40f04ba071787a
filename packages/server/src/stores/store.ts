import { checkPositive } from '../check-positive.ts'

/** A key counts for one owner alone. */
export interface OwnedKey {
  owner: string
  key: string
}

/** The first response under a key, and the fingerprint of the request that got it. */
export interface KeyRecord {
  fingerprint: string
  status: number
  headers: [name: string, value: string][]
  body: Uint8Array<ArrayBuffer>
}

export interface Transaction<Tx> {
  /** What the handler writes through. */
  tx: Tx
  /** The key's record, unless there is none or it has expired. */
  record: KeyRecord | undefined
  /** Undoes what the handler wrote, and leaves the transaction open. */
  undoWrites(): Promise<void> | void
  /** Stores the key's record for `ttl` ms. It commits with the transaction. */
  save(record: KeyRecord, ttl: number): Promise<void> | void
}

export interface TransactionOptions {
  /** `undefined` for a request without a key. */
  id: OwnedKey | undefined
  /** In ms. */
  timeout: number
  /** Aborts after `timeout`. */
  signal: AbortSignal
}

export interface PruneOptions {
  /**
   * The most keys that one statement deletes.
   * @default 1000
   */
  batchSize?: number
}

/** Where `idempotent` keeps its keys. Make one with `postgresStore`, `sqliteStore` or `memoryStore`. */
export interface IdempotencyStore<Tx, IsSynchronous extends boolean = boolean> {
  /** Whether a handler has to answer without waiting. */
  readonly isSynchronous: IsSynchronous
  /**
   * For `idempotent`. Runs `work` while it holds the key, and commits unless `work` rejects.
   * Rejects with a `Conflict` if another transaction is in the way.
   */
  transaction<T>(
    options: TransactionOptions,
    work: (transaction: Transaction<Tx>) => Promise<T>,
  ): Promise<T>
  /** Deletes the keys whose `ttl` has passed, a batch at a time. Resolves to their number. */
  prune(options?: PruneOptions): Promise<number>
}

/** Another transaction was in the way. Nothing was written, and a later attempt may succeed. */
export class Conflict extends Error {}

export async function pruneInBatches(
  deleteUpTo: (count: number) => Promise<number>,
  { batchSize = 1000 }: PruneOptions = {},
): Promise<number> {
  checkPositive('batchSize', batchSize)
  let total = 0
  for (;;) {
    const deleted = await deleteUpTo(batchSize)
    total += deleted
    if (deleted < batchSize) return total
  }
}
