import type { Order } from '../contract/index.ts'
import type { Database } from '../database/database.ts'
import { Refusal } from '../http/problem.ts'
import { readOrder } from './orders.ts'

/** An intent is the idempotency key of an order. One without an order has been closed. */
function find(db: Database, user: string, key: string): { order_id: string | null } | undefined {
  return db.get('SELECT order_id FROM order_intents WHERE user_id = ? AND key = ?', user, key)
}

/** The order that a request with this key has placed, if one has. */
export function orderOfIntent(db: Database, user: string, key: string): Order | undefined {
  const id = find(db, user, key)?.order_id
  return id ? readOrder(db, user, id) : undefined
}

export function checkIntentIsOpen(db: Database, user: string, key: string): void {
  if (find(db, user, key)?.order_id !== null) return
  throw new Refusal(410, 'INTENT_CLOSED', 'This order was withdrawn before it arrived.')
}

export function recordIntent(db: Database, user: string, key: string, orderId: string): void {
  db.run('REPLACE INTO order_intents VALUES (?, ?, ?)', user, key, orderId)
}

/** From now on the key places no order. One that it has placed already stays. */
export function closeIntent(db: Database, user: string, key: string): void {
  db.run('INSERT OR IGNORE INTO order_intents VALUES (?, ?, NULL)', user, key)
}
