import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import { paymentProviders, type Payment, type PaymentProvider } from '../contract/index.ts'
import { randomReference } from '../crypto.ts'
import type { Once } from '../http/once.ts'
import { parse, Refusal } from '../http/problem.ts'
import type { Services } from '../services.ts'
import { readOrder } from './orders.ts'

const chargeRequest = z.object({ orderId: z.string().max(100) })

/** A decline counts as a success here, as the writes of a refusal are undone and it must stay on record. */
const statusOf = { approve: 201, pending: 202, decline: 200 }

interface Charge {
  user: string
  orderId: string
  provider: PaymentProvider
}

export function paymentRoutes(api: FastifyInstance, { db }: Services, once: Once): void {
  function charge({ visit }: FastifyRequest, { user, orderId, provider }: Charge): Response {
    const { status } = readOrder(db, user, orderId).payment
    if (status === 'paid' || status === 'pending') {
      throw new Refusal(422, 'ALREADY_CHARGED', 'This order has been charged already.')
    }
    const { storm, counters, inbox } = visit.scope
    const { payment, settleAfter } = storm.settings
    const paidAt = { approve: Date.now(), pending: Date.now() + settleAfter, decline: null }[
      payment
    ]
    const id = randomReference('PAY')
    db.run('INSERT INTO charges VALUES (?, ?, ?, ?)', id, orderId, provider, paidAt)
    if (paidAt) counters.charges++
    inbox.receive(inbox.seal(id, { type: `charge.${payment}`, subject: id, sequence: 1 }))
    return Response.json(readOrder(db, user, orderId).payment, { status: statusOf[payment] })
  }

  for (const provider of paymentProviders) {
    api.get(`/${provider}/availability`, () => ({ provider, available: true }))

    api.post(`/${provider}/charges`, async (request, reply) => {
      const user = requireUser(request).id
      const { orderId } = parse(chargeRequest, request.body)
      const response = await once(reply, user, orderId, () =>
        charge(request, { user, orderId, provider }),
      )
      const payment = (await response.json()) as Payment
      if (payment.status === 'declined') {
        throw new Refusal(402, 'PAYMENT_DECLINED', 'The payment was declined. Nothing was charged.')
      }
      return reply.code(response.status).send(payment)
    })
  }
}
