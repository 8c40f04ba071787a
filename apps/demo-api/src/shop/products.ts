import type { Category, Locale, Money, Product } from '../contract/index.ts'
import type { Database } from '../database/database.ts'

interface Row {
  id: string
  category: Category
  cents: number
  currency: string
  image: string
  stock: number
  added_at: string
  texts: string
}

export function money(cents: number, currency: string): Money {
  return { amount: (cents / 100).toFixed(2), currency }
}

export function centsOf({ amount }: Money): number {
  return Math.round(Number(amount) * 100)
}

/** The whole catalogue, in the featured order. */
export function readProducts(db: Database, locale: Locale, discount: number): Product[] {
  return db.all<Row>('SELECT * FROM products ORDER BY rowid').map((row) => {
    const { id, category, image, stock } = row
    const [name, description] = (JSON.parse(row.texts) as Record<Locale, [string, string]>)[locale]
    const price = money(Math.round((row.cents * (100 - discount)) / 100), row.currency)
    return { id, name, description, price, category, image, stock, addedAt: row.added_at }
  })
}

/** What a careless upstream does to a list: two minor gaps, no price, a bad price and no record. */
export function damage(product: Product, index: number): unknown {
  const flaws = [
    {},
    { description: undefined },
    { price: undefined },
    { image: null },
    { price: 'n/a' },
  ]
  return index === flaws.length ? null : { ...product, ...flaws[index] }
}
