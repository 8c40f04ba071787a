export const locales = ['en', 'ko', 'de', 'ar'] as const
export type Locale = (typeof locales)[number]

export const categories = ['clothing', 'footwear', 'water', 'camp', 'navigation', 'bags'] as const
export type Category = (typeof categories)[number]

export const productSorts = ['featured', 'name', 'price', '-price', 'newest'] as const
export type ProductSort = (typeof productSorts)[number]

export interface Money {
  /** A decimal, such as `'129.00'`. */
  amount: string
  currency: string
}

export interface Product {
  id: string
  name: string
  description: string
  price: Money
  category: Category
  /** The key of a picture that the app supplies. */
  image: string
  stock: number
  addedAt: string
}

export interface Review {
  id: string
  rating: number
  /** Outside HTML. Sanitise it. */
  html: string
  createdAt: string
}

export interface DeliveryEstimate {
  provider: string
  /** Calendar days, such as `2026-03-01`. */
  earliest: string
  latest: string
}

export const maxQuantity = 20

export interface OrderRequest {
  lines: { productId: string; qty: number }[]
  address: { name: string; street: string; city: string; postalCode: string; country: string }
  note?: string
}

/** Valid for any order. */
export const sampleOrder: OrderRequest = {
  lines: [{ productId: 'storm-jacket', qty: 1 }],
  address: {
    name: 'Demo customer',
    street: '1 Harbour Road',
    city: 'Sample Bay',
    postalCode: '12345',
    country: 'US',
  },
}

/** Each is a dependency of its own. */
export const paymentProviders = ['harborpay', 'tidepay'] as const
export type PaymentProvider = (typeof paymentProviders)[number]

export interface Payment {
  /** `none` means for certain that nothing was charged. */
  status: 'none' | 'pending' | 'paid' | 'declined'
  reference?: string
  provider?: PaymentProvider
}

export interface Order extends Omit<OrderRequest, 'lines'> {
  /** Also the customer's reference. */
  id: string
  lines: { productId: string; qty: number; price: Money }[]
  total: Money
  payment: Payment
  createdAt: string
}

/** What became of an order's idempotency key, for good. */
export interface Reconciliation {
  /** `null`: the key has placed no order, and never will. */
  order: Order | null
}

export interface ExportJob {
  id: string
  status: 'running'
  /** From 0 to 100. */
  percent: number
}
