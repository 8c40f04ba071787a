import { unfinishedUploadLifetime } from '../contract/index.ts'
import type { Database } from './database.ts'

const hour = 3_600_000
const keepNewest = {
  sessions: 10_000,
  consents: 10_000,
  messages: 10_000,
  switches: 10_000,
  orders: 200_000,
  order_intents: 200_000,
  spent_refresh_tokens: 200_000,
}

/** Deletes what has outlived its use, so that the database stays bounded. */
export function prune(db: Database, now = Date.now()): void {
  db.transaction(() => {
    db.run('DELETE FROM users WHERE guest_since < ?', now - hour)
    db.run('DELETE FROM sessions WHERE expires_at < ?', now)
    db.run('DELETE FROM exports WHERE created_at < ?', now - hour)
    db.run(
      'DELETE FROM files WHERE sha256 IS NULL AND created_at < ?',
      new Date(now - unfinishedUploadLifetime).toISOString(),
    )
    for (const [table, count] of Object.entries(keepNewest)) {
      const cutOff = `SELECT rowid FROM ${table} ORDER BY rowid DESC LIMIT 1 OFFSET ?`
      db.run(`DELETE FROM ${table} WHERE rowid <= (${cutOff})`, count)
    }
  })
}
