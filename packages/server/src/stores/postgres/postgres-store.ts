import type { Pool, PoolClient } from 'pg'
import { Conflict, pruneInBatches, type IdempotencyStore } from '../store.ts'
import {
  begin,
  canCheckConnection,
  isolationLevels,
  type Isolation,
  type Session,
} from './begin.ts'
import { lendClient } from './lend-client.ts'
import { deleteExpired, ensureTable, saveRecord } from './table.ts'
import { ignoreLostConnection, withClient } from './with-client.ts'

export interface PostgresStoreOptions {
  /** The isolation level of each handler's transaction. The default is the database's own. */
  isolation?: Isolation
}

const serializationFailure = '40001'
const deadlock = '40P01'

/** An ORM wraps the driver's error in its own, so causes count too. */
function isConflict(error: unknown, depth = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > 5) return false
  const { code, cause } = error as { code?: unknown; cause?: unknown }
  return code === serializationFailure || code === deadlock || isConflict(cause, depth + 1)
}

/**
 * Keeps keys in a table of your own Postgres database, which it makes on first use.
 * Handlers get a client of the pool as `tx`, inside the transaction in which the key commits.
 */
export function postgresStore(
  pool: Pool,
  { isolation }: PostgresStoreOptions = {},
): IdempotencyStore<PoolClient, false> {
  if (isolation !== undefined && !isolationLevels.includes(isolation)) {
    throw new RangeError(`isolation must be one of: ${isolationLevels.join(', ')}.`)
  }
  // The pool replaces an idle connection that a restart of Postgres has closed.
  if (!pool.listenerCount('error')) pool.on('error', ignoreLostConnection)

  let session: Session | undefined
  async function prepare(client: PoolClient): Promise<Session> {
    if (session) return session
    await ensureTable(client)
    session = { isolation, canCheckConnection: await canCheckConnection(client) }
    return session
  }

  return {
    isSynchronous: false,

    async transaction(options, work) {
      async function run(client: PoolClient): ReturnType<typeof work> {
        const record = await begin(client, await prepare(client), options)
        const { tx, takeBack } = lendClient(client)
        const result = await work({
          tx,
          record,
          undoWrites: async () => void (await client.query('ROLLBACK TO handler')),
          save: (record, ttl) => saveRecord(client, options.id!, record, ttl),
        }).finally(takeBack)
        // A bare COMMIT of a failed transaction would roll it back, and report no error.
        await client.query('RELEASE handler; COMMIT')
        return result
      }

      try {
        return await withClient(pool, run, options.signal)
      } catch (error) {
        throw isConflict(error) ? new Conflict() : error
      }
    },

    prune: (options) =>
      pruneInBatches(
        (count) =>
          withClient(pool, async (client) => {
            await prepare(client)
            return deleteExpired(client, count)
          }),
        options,
      ),
  }
}
