import type { Product as Sent } from '@seawall/demo-api/contract'

export interface Product extends Omit<Sent, 'image' | 'addedAt'> {
  image: string | undefined
  /** A minor field was missing, and has its default. */
  isIncomplete: boolean
}

function toProduct(record: unknown): Product | undefined {
  const { id, name, price, description, image, category, stock } = Object(record) as Sent
  const hasPrice = /^\d+(\.\d+)?$/.test(price?.amount) && /^[A-Z]{3}$/.test(price.currency)
  if (typeof id !== 'string' || typeof name !== 'string' || !hasPrice) return undefined
  return {
    id,
    name,
    price,
    category,
    stock: stock ?? 0,
    description: description ?? '',
    image: image ?? undefined,
    isIncomplete: !description || !image,
  }
}

/** A record with no name or price is left out, so that it cannot break its list. */
export function toProducts(records: unknown[]): Product[] {
  return records.flatMap((record) => toProduct(record) ?? [])
}
