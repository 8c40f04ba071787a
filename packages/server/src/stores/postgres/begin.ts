import type { PoolClient, QueryResult } from 'pg'
import { recordOf, rowColumns, table, type Row } from '../row.ts'
import { Conflict, type KeyRecord, type TransactionOptions } from '../store.ts'
import { digestOf } from './table.ts'

export const isolationLevels = ['read committed', 'repeatable read', 'serializable'] as const
export type Isolation = (typeof isolationLevels)[number]

export interface Session {
  isolation: Isolation | undefined
  /** Whether the server can notice a closed connection in the middle of a statement. */
  canCheckConnection: boolean
}

const checkConnection = 'SET LOCAL client_connection_check_interval = 250'
const settingRefused = ['42704', '22023']

/** It can from version 14 on, unless it runs on Windows. */
export async function canCheckConnection(client: PoolClient): Promise<boolean> {
  try {
    // Two statements make a transaction, which SET LOCAL needs.
    await client.query(`SELECT; ${checkConnection}`)
    return true
  } catch (error) {
    if (settingRefused.includes((error as { code: string }).code)) return false
    throw error
  }
}

/** With these, Postgres itself ends the transaction of a host that has frozen or gone. */
function limits({ canCheckConnection }: Session, timeout: number): string[] {
  return [
    `SET LOCAL statement_timeout = ${timeout}`,
    `SET LOCAL idle_in_transaction_session_timeout = ${timeout}`,
    ...(canCheckConnection ? [checkConnection] : []),
  ]
}

/** The table's own number keeps the locks of two schemas apart. */
const tryLock = (digest: string): string =>
  `SELECT WHERE pg_try_advisory_xact_lock(x'${digest.slice(0, 16)}'::bigint # '${table}'::regclass::oid::bigint)`

const selectRecord = (digest: string): string =>
  `SELECT ${rowColumns} FROM ${table} WHERE id = decode('${digest}', 'hex') AND expires_at > now()`

/**
 * Begins a transaction, takes the key and resolves to its record, all in one round trip. Such a
 * batch takes no parameters, so it holds only checked options and a digest in hexadecimal.
 */
export async function begin(
  client: PoolClient,
  session: Session,
  { id, timeout }: TransactionOptions,
): Promise<KeyRecord | undefined> {
  const { isolation } = session
  const start = [
    isolation ? `BEGIN ISOLATION LEVEL ${isolation}` : 'BEGIN',
    ...limits(session, timeout),
  ]
  const savepoint = 'SAVEPOINT handler'
  if (!id) {
    await client.query([...start, savepoint].join(';'))
    return undefined
  }

  const digest = digestOf(id)
  const [lock, select] = [tryLock(digest), selectRecord(digest)]
  // A serializable read would lock a page of the index, and so clash with the keys of strangers.
  const statements =
    isolation === 'serializable'
      ? ['BEGIN ISOLATION LEVEL READ COMMITTED', select, 'COMMIT', ...start, lock, savepoint]
      : [...start, lock, select, savepoint]
  const results = (await client.query(statements.join(';'))) as unknown as QueryResult<Row>[]

  const record = recordOf(results[statements.indexOf(select)]!.rows[0])
  const hasLock = results[statements.indexOf(lock)]!.rowCount === 1
  // A replay needs no lock, so two of them never turn each other away.
  if (!record && !hasLock) throw new Conflict()
  return record
}
