import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import type { AdminSummary } from '../contract/index.ts'
import { parse } from '../http/problem.ts'
import { changeSwitches, readNotice } from '../operations/switches.ts'
import type { Services } from '../services.ts'

const notice = z.object({ text: z.string().max(300) })

export function adminRoutes(api: FastifyInstance, { db }: Services): void {
  api.get('/admin/summary', (request): AdminSummary => {
    requireUser(request, 'admin')
    // What guests do on the rule pages is no part of the shop.
    const customers = "SELECT id FROM users WHERE role = 'customer' AND guest_since IS NULL"
    const orders =
      'SELECT orders.id FROM orders JOIN users ON users.id = user_id WHERE guest_since IS NULL'
    return {
      customers: db.count(`(${customers})`),
      orders: db.count(`(${orders})`),
      paidOrders: db.count(`charges WHERE paid_at <= ? AND order_id IN (${orders})`, Date.now()),
      messages: db.count(`messages WHERE owner IN (${customers})`),
    }
  })

  api.put('/admin/notice', (request) => {
    requireUser(request, 'admin')
    const { text } = parse(notice, request.body)
    changeSwitches(db, request.visit.scope, { notice: text })
    return { text }
  })

  api.get('/notices/current', ({ visit }) => ({ text: readNotice(db, visit.scope) }))
}
