import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import {
  maxQuantity,
  paymentProviders,
  type Order,
  type OrderRequest,
  type Page,
  type Product,
} from '../contract/index.ts'
import { randomReference } from '../crypto.ts'
import type { Once } from '../http/idempotency.ts'
import { invalidField, parse, Refusal } from '../http/problem.ts'
import { linkPage, pageQuery, param } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { readOrder, readOrders, readOrdersByKey, type OrderDetails } from './orders.ts'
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
const chargeRequest = z.object({ orderId: z.string().max(100) })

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
      const placed = readOrdersByKey(db, id, intent)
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

  api.post('/orders', (request, reply) => {
    const user = requireUser(request).id
    const given = parse(orderRequest, request.body)
    const { scope } = request.visit
    return once(reply, user, given, () => {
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
      scope.counters.orders++
      scope.log.child('orders').info('order-placed', { ...trail, order: id })
      return { status: 201, body: readOrder(db, user, id), location: `/api/orders/${id}` }
    })
  })

  for (const provider of paymentProviders) {
    api.get(`/${provider}/availability`, () => ({ provider, available: true }))

    api.post(`/${provider}/charges`, (request, reply) => {
      const user = requireUser(request).id
      const { orderId } = parse(chargeRequest, request.body)
      const { storm, counters, inbox } = request.visit.scope
      return once(reply, user, orderId, () => {
        const { status } = readOrder(db, user, orderId).payment
        if (status === 'paid' || status === 'pending') {
          throw new Refusal(422, 'ALREADY_CHARGED', 'This order has been charged already.')
        }
        const { payment, settleAfter } = storm.settings
        const paidAt = { approve: Date.now(), pending: Date.now() + settleAfter, decline: null }[
          payment
        ]
        const id = randomReference('PAY')
        db.run('INSERT INTO charges VALUES (?, ?, ?, ?)', id, orderId, provider, paidAt)
        if (paidAt) counters.charges++
        inbox.receive(inbox.seal(id, { type: `charge.${payment}`, subject: id, sequence: 1 }))
        // Returned and not thrown, so that the decline is committed and stays on record.
        if (!paidAt)
          return {
            status: 402,
            body: {
              code: 'PAYMENT_DECLINED',
              detail: 'The payment was declined. Nothing was charged.',
            },
          }
        return {
          status: payment === 'pending' ? 202 : 201,
          body: readOrder(db, user, orderId).payment,
        }
      })
    })
  }
}
