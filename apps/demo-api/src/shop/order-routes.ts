import { sendResponse } from '@seawall/server/fastify'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import {
  maxQuantity,
  type Order,
  type OrderRequest,
  type Page,
  type Product,
  type Reconciliation,
} from '../contract/index.ts'
import { randomReference } from '../crypto.ts'
import type { Once } from '../http/once.ts'
import { invalidField, parse, Refusal } from '../http/problem.ts'
import { linkPage, pageQuery, param } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { checkIntentIsOpen, closeIntent, orderOfIntent, recordIntent } from './intents.ts'
import { readOrder, readOrders, type OrderDetails } from './orders.ts'
import { sendPaymentEvents } from './payment-events.ts'
import { centsOf, money, readProducts } from './products.ts'

const text = (error: string): z.ZodString => z.string({ error }).trim().min(1, error).max(200)
const orderRequest: z.ZodType<OrderRequest> = z.object({
  lines: z
    .array(
      z.object({
        productId: z.string().max(100),
        qty: z.int(`Choose from 1 to ${maxQuantity}.`).min(1).max(maxQuantity),
      }),
    )
    .min(1, 'The cart is empty.')
    .max(50),
  address: z.object({
    name: text('Enter a name.'),
    street: text('Enter a street.'),
    city: text('Enter a city.'),
    postalCode: z
      .string('Enter a postal code, such as 12345.')
      .trim()
      .regex(/^(?=.*\d)[a-z\d][a-z\d -]{2,9}$/i),
    country: z
      .string('Enter a country code of two letters.')
      .trim()
      .toUpperCase()
      .regex(/^[A-Z]{2}$/),
  }),
  note: z.string().max(500).optional(),
})
const listQuery = pageQuery.extend({ intent: z.string().max(255).optional() })
const intentQuery = z.object({ intent: z.string().min(1).max(255) })

function price(given: OrderRequest, products: Product[]): OrderDetails {
  const wanted = new Map<string, number>()
  const lines = given.lines.map((line, index) => {
    const product = products.find(({ id }) => id === line.productId)
    if (!product)
      throw invalidField(
        `lines/${index}/productId`,
        'UNKNOWN_PRODUCT',
        'This product is no longer sold.',
      )
    wanted.set(product.id, (wanted.get(product.id) ?? 0) + line.qty)
    if (wanted.get(product.id)! > product.stock) {
      throw invalidField(
        `lines/${index}/qty`,
        'OUT_OF_STOCK',
        `There are ${product.stock} in stock.`,
      )
    }
    return { ...line, price: product.price }
  })
  const cents = lines.reduce((sum, line) => sum + line.qty * centsOf(line.price), 0)
  return { ...given, lines, total: money(cents, lines[0]!.price.currency) }
}

export function orderRoutes(api: FastifyInstance, { db }: Services, once: Once): void {
  function list(request: FastifyRequest, reply: FastifyReply): Page<Order> {
    const { id } = requireUser(request)
    if (![id, 'me', undefined].includes(param(request, 'userId'))) {
      throw new Refusal(403, 'FORBIDDEN', 'These orders belong to another account.')
    }
    const { page, limit, intent } = parse(listQuery, request.query)
    if (intent !== undefined) {
      const order = orderOfIntent(db, id, intent)
      const placed = order ? [order] : []
      return { items: page === 1 ? placed : [], page, limit, total: placed.length }
    }
    const items = readOrders(db, id, limit, (page - 1) * limit)
    return linkPage(reply, { items, page, limit, total: db.count('orders WHERE user_id = ?', id) })
  }
  const own = (request: FastifyRequest): Order =>
    readOrder(db, requireUser(request).id, param(request, 'id'))

  api.get('/orders', list)
  api.get('/users/:userId/orders', list)
  api.get('/orders/:id', own)
  api.get('/orders/:id/payment', (request) => own(request).payment)
  api.get('/orders/:id/events', (request, reply) => {
    const user = requireUser(request).id
    const { id } = own(request)
    return sendPaymentEvents(reply, () => readOrder(db, user, id).payment)
  })

  api.put('/orders/reconciliation', (request): Reconciliation => {
    const user = requireUser(request).id
    const { intent } = parse(intentQuery, request.query)
    closeIntent(db, user, intent)
    return { order: orderOfIntent(db, user, intent) ?? null }
  })

  api.post('/orders', async (request, reply) => {
    const user = requireUser(request).id
    const given = parse(orderRequest, request.body)
    const { scope } = request.visit
    const response = await once(reply, user, given, (key) => {
      if (key) checkIntentIsOpen(db, user, key)
      const trail = { dependency: 'orders', correlationId: request.id, user }
      const details = price(given, readProducts(db, 'en', scope.storm.settings.discount))
      scope.log.child('inventory').info('stock-checked', trail)
      const id = randomReference('SW')
      db.run(
        'INSERT INTO orders VALUES (?, ?, ?, ?)',
        id,
        user,
        JSON.stringify(details),
        new Date().toISOString(),
      )
      if (key) recordIntent(db, user, key, id)
      scope.counters.orders++
      scope.log.child('orders').info('order-placed', { ...trail, order: id })
      const headers = { location: `/api/orders/${id}` }
      return Response.json(readOrder(db, user, id), { status: 201, headers })
    })
    return sendResponse(reply, response)
  })
}
