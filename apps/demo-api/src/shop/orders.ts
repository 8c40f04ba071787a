import type { Order, Payment, PaymentProvider } from '../contract/index.ts'
import type { Database } from '../database/database.ts'
import { notFound } from '../http/problem.ts'

interface Row {
  id: string
  details: string
  created_at: string
}

export type OrderDetails = Omit<Order, 'id' | 'payment' | 'createdAt'>

/** A pending charge is one whose time of payment is still to come, so it settles with no timer. */
function paymentOf(db: Database, orderId: string): Payment {
  const sql = 'SELECT * FROM charges WHERE order_id = ? ORDER BY rowid DESC LIMIT 1'
  const charge = db.get<{ id: string; provider: PaymentProvider; paid_at: number | null }>(
    sql,
    orderId,
  )
  if (!charge) return { status: 'none' }
  const { id: reference, provider, paid_at: paidAt } = charge
  if (paidAt === null) return { status: 'declined', reference, provider }
  return { status: paidAt > Date.now() ? 'pending' : 'paid', reference, provider }
}

function toOrder(db: Database, { id, details, created_at: createdAt }: Row): Order {
  return { id, ...(JSON.parse(details) as OrderDetails), payment: paymentOf(db, id), createdAt }
}

export function readOrder(db: Database, userId: string, id: string): Order {
  return toOrder(
    db,
    db.get<Row>('SELECT * FROM orders WHERE user_id = ? AND id = ?', userId, id) ??
      notFound('order'),
  )
}

/** Newest first. A limit of -1 is none. */
export function readOrders(db: Database, userId: string, limit = -1, offset = 0): Order[] {
  const sql = 'SELECT * FROM orders WHERE user_id = ? ORDER BY rowid DESC LIMIT ? OFFSET ?'
  return db.all<Row>(sql, userId, limit, offset).map((row) => toOrder(db, row))
}
