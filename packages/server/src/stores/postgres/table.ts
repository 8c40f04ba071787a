import type { PoolClient } from 'pg'
import { sha256 } from '../../sha256.ts'
import { rowColumns, rowValues, table } from '../row.ts'
import { Conflict, type KeyRecord, type OwnedKey } from '../store.ts'

/** Makes the table of `postgresStore`. Run it in a migration if the app's role may not make tables. */
export const createTableSql: string = `CREATE TABLE IF NOT EXISTS ${table} (
  id bytea PRIMARY KEY,
  owner text NOT NULL,
  key text NOT NULL,
  format smallint NOT NULL,
  fingerprint text NOT NULL,
  status smallint NOT NULL,
  headers text NOT NULL,
  body bytea NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX IF NOT EXISTS ${table}_expiry ON ${table} (expires_at);`

/** A row's primary key, in hexadecimal. It has one length, however long the owner is. */
export function digestOf({ owner, key }: OwnedKey): string {
  return sha256(JSON.stringify([owner, key]))
}

export async function ensureTable(client: PoolClient): Promise<void> {
  // Asked first, as even IF NOT EXISTS needs the right to create.
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('${table}') IS NOT NULL`)
  if (rowCount) return
  // Without the lock, two processes that start together clash in the catalogue.
  await client.query(`SELECT pg_advisory_xact_lock(hashtext('${table}')); ${createTableSql}`)
}

const insert = `
  INSERT INTO ${table} AS old (id, owner, key, expires_at, ${rowColumns})
  VALUES (decode($1, 'hex'), $2, $3, clock_timestamp() + $4 * interval '1 ms', $5, $6, $7, $8, $9)
  ON CONFLICT (id) DO UPDATE SET (expires_at, ${rowColumns}) = (
    excluded.expires_at, excluded.format, excluded.fingerprint,
    excluded.status, excluded.headers, excluded.body
  ) WHERE old.expires_at <= now()`

/** The primary key is the guarantee: of two transactions with one key, only one gets through here. */
export async function saveRecord(
  client: PoolClient,
  id: OwnedKey,
  record: KeyRecord,
  ttl: number,
): Promise<void> {
  // Postgres has no text with a NUL. This column is only for people, and for deleting by owner.
  const owner = id.owner.replaceAll('\0', '\uFFFD')
  const values = [digestOf(id), owner, id.key, ttl, ...rowValues(record)]
  const { rowCount } = await client.query(insert, values)
  if (!rowCount) throw new Conflict()
}

export async function deleteExpired(client: PoolClient, count: number): Promise<number> {
  const { rowCount } = await client.query(
    `DELETE FROM ${table} WHERE id = ANY (ARRAY (
      SELECT id FROM ${table} WHERE expires_at <= now()
      ORDER BY expires_at LIMIT $1 FOR UPDATE SKIP LOCKED
    ))`,
    [count],
  )
  return rowCount ?? 0
}
