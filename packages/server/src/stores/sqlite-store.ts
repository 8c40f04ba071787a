import { nextTick } from 'node:process'
import type { DatabaseSync } from 'node:sqlite'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { recordOf, rowColumns, rowValues, table, type Row } from './row.ts'
import { Conflict, pruneInBatches, type IdempotencyStore } from './store.ts'

const createTable = `
  CREATE TABLE IF NOT EXISTS ${table} (
    owner TEXT NOT NULL, key TEXT NOT NULL, format INTEGER NOT NULL, fingerprint TEXT NOT NULL,
    status INTEGER NOT NULL, headers TEXT NOT NULL, body BLOB NOT NULL, expires_at INTEGER NOT NULL,
    PRIMARY KEY (owner, key)
  );
  CREATE INDEX IF NOT EXISTS ${table}_expiry ON ${table} (expires_at)`

const sqliteBusy = 5

/** The low byte of an extended result code is the primary one. */
const isBusy = (error: unknown): boolean =>
  ((Object(error) as { errcode: number }).errcode & 0xff) === sqliteBusy

/**
 * Even a Response that is in memory can only be read through promises. So a transaction begins in
 * a turn of the event loop of its own, where no other route's code is pending, and must end in it.
 * Call this from a promise's continuation: a tick queued there runs once no other one is left.
 */
function withinThisTurn<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let isSettled = false
    void work.then(resolve, reject).finally(() => (isSettled = true))
    nextTick(() => {
      if (isSettled) return
      reject(new TypeError('With sqliteStore, the body of a response must be in memory already.'))
    })
  })
}

/**
 * Keeps keys in a table of your own `node:sqlite` database, which it makes if it is missing.
 * Handlers get that database as `tx`, and must be synchronous.
 */
export function sqliteStore(db: DatabaseSync): IdempotencyStore<DatabaseSync, true> {
  db.exec(createTable)
  const select = db.prepare(
    `SELECT ${rowColumns} FROM ${table} WHERE owner = ? AND key = ? AND expires_at > ?`,
  )
  const replace = db.prepare(
    `REPLACE INTO ${table} (owner, key, expires_at, ${rowColumns}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
  )
  const deleteExpired = db.prepare(
    `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE expires_at <= ? LIMIT ?)`,
  )
  // Where a connection reads integers as BigInt by default.
  select.setReadBigInts(false)

  return {
    isSynchronous: true,

    async transaction({ id }, work) {
      await nextTurn()
      let hasBegun = false
      try {
        db.exec('BEGIN IMMEDIATE')
        hasBegun = true
        db.exec('SAVEPOINT handler')
        const row = id && (select.get(id.owner, id.key, Date.now()) as Row | undefined)
        const working = work({
          tx: db,
          record: recordOf(row),
          undoWrites: () => db.exec('ROLLBACK TO handler'),
          save(record, ttl) {
            // Fails if the transaction has ended, where the key would commit alone.
            db.exec('RELEASE handler; SAVEPOINT handler')
            replace.run(id!.owner, id!.key, Date.now() + ttl, ...rowValues(record))
          },
        })
        const result = await withinThisTurn(working)
        db.exec('RELEASE handler; COMMIT')
        return result
      } catch (error) {
        if (hasBegun && db.isTransaction) db.exec('ROLLBACK')
        throw isBusy(error) ? new Conflict() : error
      }
    },

    prune: (options) =>
      pruneInBatches(async (count) => {
        // Lets requests in between two batches.
        await nextTurn()
        return Number(deleteExpired.run(Date.now(), count).changes)
      }, options),
  }
}
