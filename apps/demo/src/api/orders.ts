import type { Order, Page, Reconciliation } from '@seawall/demo-api/contract'
import { api } from './client.ts'

/** The key of the list of orders in Pinia Colada. Whatever changes an order invalidates it. */
export const ordersKey = ['orders']

/** The order that an idempotency key has placed so far. Its request may still be on its way. */
export async function findOrder(key: string, signal: AbortSignal): Promise<Order | null> {
  const { items } = await api.get<Page<Order>>('/orders', { query: { intent: key }, signal })
  return items[0] ?? null
}

/** The order that an idempotency key has placed. If there is none, there never will be. */
export async function reconcileOrder(key: string): Promise<Order | undefined> {
  const options = { query: { intent: key } }
  const { order } = await api.put<Reconciliation>('/orders/reconciliation', undefined, options)
  return order ?? undefined
}
