import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import * as Contract from '../contract/index.ts'
import { notFound, parse } from '../http/problem.ts'
import { linkPage, pageQuery, param, sendTagged } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { centsOf, damage, readProducts } from './products.ts'
import { reviewsOf } from './reviews.ts'

type Product = Contract.Product

const localeQuery = z.object({ locale: z.enum(Contract.locales).default('en') })
const productQuery = localeQuery.extend({ productId: z.string() })
const ids = z.preprocess(
  (given) => [given ?? []].flat(),
  z.array(z.string()).max(Contract.pageLimits.max),
)
const listQuery = pageQuery.extend({
  ...localeQuery.shape,
  id: ids.default([]),
  q: z.string().max(100).default(''),
  category: z.enum(Contract.categories).optional(),
  inStock: z.stringbool().default(false),
  maxPrice: z.coerce.number().min(0).optional(),
  sort: z.enum(Contract.productSorts).default('featured'),
})
/** Always asked for anew, but a copy may be shown for a week when that fails. */
const savedForOutages = 'max-age=0, stale-while-revalidate=0, stale-if-error=604800'
const transitDays = { delivery: [3, 5], courier: [1, 2] } as const

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
const inDays = (days: number): string =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10)

function comparer(sort: Contract.ProductSort, locale: string): (a: Product, b: Product) => number {
  if (sort === 'name') {
    const collator = new Intl.Collator(locale)
    return (a, b) => collator.compare(a.name, b.name)
  }
  if (sort === 'newest') return (a, b) => Date.parse(b.addedAt) - Date.parse(a.addedAt)
  const direction = { featured: 0, price: 1, '-price': -1 }[sort]
  return (a, b) => direction * (centsOf(a.price) - centsOf(b.price))
}

export function catalogueRoutes(api: FastifyInstance, { db }: Services): void {
  const all = ({ query, visit }: FastifyRequest): Product[] =>
    readProducts(db, parse(localeQuery, query).locale, visit.scope.storm.settings.discount)
  const one = (
    request: FastifyRequest,
    id = parse(productQuery, request.query).productId,
  ): Product => all(request).find((product) => product.id === id) ?? notFound('product')

  api.get('/products', (request, reply) => {
    const {
      page,
      limit,
      locale,
      id,
      q,
      category,
      inStock,
      maxPrice = Infinity,
      sort,
    } = parse(listQuery, request.query)
    const words = fold(q).split(/\s+/)
    const found = all(request)
      .filter((product) => !id.length || id.includes(product.id))
      .filter((product) => product.category === (category ?? product.category))
      .filter(({ stock, price }) => (stock > 0 || !inStock) && Number(price.amount) <= maxPrice)
      .filter(({ name, description }) =>
        words.every((word) => fold(`${name} ${description}`).includes(word)),
      )
      .sort(comparer(sort, locale))
    const shown = found.slice((page - 1) * limit, page * limit)
    const items = request.visit.scope.storm.settings.badRecords ? shown.map(damage) : shown
    const list = linkPage(reply, { items, page, limit, total: found.length })
    return sendTagged(reply, list, savedForOutages)
  })

  api.get('/products/:id', (request, reply) =>
    sendTagged(reply, one(request, param(request, 'id'))),
  )

  api.get('/categories', (request, reply) => {
    const products = all(request)
    const count = (id: string): number => products.filter(({ category }) => category === id).length
    return sendTagged(
      reply,
      Contract.categories.map((id) => ({ id, products: count(id) })),
    )
  })

  api.get('/stock', (request) => {
    const products = all(request)
    return parse(z.object({ id: ids }), request.query).id.map((id) => {
      const product = products.find((candidate) => candidate.id === id)
      return product ? { id, stock: product.stock, price: product.price } : null
    })
  })

  api.get('/reviews', (request, reply) => {
    const { locale } = parse(localeQuery, request.query)
    return sendTagged(
      reply,
      reviewsOf(one(request), locale, request.visit.scope.storm.settings.badRecords),
    )
  })

  api.get('/recommendations', (request, reply) => {
    const { id, category } = one(request)
    return sendTagged(
      reply,
      all(request).filter((other) => other.category === category && other.id !== id),
    )
  })

  for (const [provider, [least, most]] of Object.entries(transitDays)) {
    api.get(`/${provider}/estimates`, (request): Contract.DeliveryEstimate => {
      const restock = one(request).stock ? 0 : 14
      return { provider, earliest: inDays(least + restock), latest: inDays(most + restock) }
    })
  }

  api.get('/wishlist', (request, reply) =>
    sendTagged(reply, readWishlist(db, requireUser(request).id)),
  )

  api.put('/wishlist/:id', (request, reply) => {
    const values = [requireUser(request).id, one(request, param(request, 'id')).id]
    db.run('INSERT OR IGNORE INTO wishes VALUES (?, ?)', ...values)
    return reply.code(204).send()
  })

  api.delete('/wishlist/:id', (request, reply) => {
    db.run(
      'DELETE FROM wishes WHERE user_id = ? AND product_id = ?',
      requireUser(request).id,
      param(request, 'id'),
    )
    return reply.code(204).send()
  })
}

export function readWishlist(db: Services['db'], userId: string): string[] {
  const sql = 'SELECT product_id AS id FROM wishes WHERE user_id = ? ORDER BY rowid'
  return db.all<{ id: string }>(sql, userId).map(({ id }) => id)
}
