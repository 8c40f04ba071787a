import type { Money } from '@seawall/demo-api/contract'

/** Adds in cents, where floating point is exact. The server's own total is the one charged. */
export function totalOf(lines: { price: Money; qty: number }[]): Money {
  const cents = lines.reduce(
    (sum, { price, qty }) => sum + Math.round(Number(price.amount) * 100) * qty,
    0,
  )
  return { amount: (cents / 100).toFixed(2), currency: lines[0]?.price.currency ?? 'USD' }
}
