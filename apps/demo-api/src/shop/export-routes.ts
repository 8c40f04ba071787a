import { sendResponse } from '@seawall/server/fastify'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import type { ExportJob, Order } from '../contract/index.ts'
import { randomId } from '../crypto.ts'
import type { Once } from '../http/once.ts'
import { notFound, parse } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { readOrders } from './orders.ts'

interface Job {
  id: string
  user_id: string
  format: 'json' | 'csv'
  created_at: number
  ready_at: number
}

const exportRequest = z.object({ format: z.enum(['json', 'csv']).default('json') })

/** A leading apostrophe keeps a spreadsheet from running a customer's text as a formula. */
function cell(text: string): string {
  return `"${text.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`
}

function toCsv(orders: Order[]): string {
  const rows = orders.map(({ id, createdAt, total, payment, address, note = '' }) => [
    id,
    createdAt,
    total.amount,
    total.currency,
    payment.status,
    address.name,
    note,
  ])
  const head = ['Order', 'Date', 'Total', 'Currency', 'Payment', 'Recipient', 'Note']
  return `\uFEFF${[head, ...rows].map((row) => `${row.map(cell).join()}\r\n`).join('')}`
}

export function exportRoutes(api: FastifyInstance, { db }: Services, once: Once): void {
  function own(request: FastifyRequest): Job {
    const values = [param(request, 'id'), requireUser(request).id]
    return (
      db.get<Job>('SELECT * FROM exports WHERE id = ? AND user_id = ?', ...values) ??
      notFound('export')
    )
  }

  api.post('/exports', async (request, reply) => {
    const user = requireUser(request).id
    const { format } = parse(exportRequest, request.body)
    const response = await once(reply, user, format, () => {
      const job: ExportJob = { id: randomId(), status: 'running', percent: 0 }
      const readyAt = Date.now() + request.visit.scope.storm.settings.exportTime
      db.run(
        'INSERT INTO exports VALUES (?, ?, ?, ?, ?)',
        job.id,
        user,
        format,
        Date.now(),
        readyAt,
      )
      return Response.json(job, { status: 202, headers: { location: `/api/exports/${job.id}` } })
    })
    return sendResponse(reply, response)
  })

  api.get('/exports/:id', (request, reply) => {
    const { id, created_at: start, ready_at: end } = own(request)
    const now = Date.now()
    if (now >= end) return reply.redirect(`/api/exports/${id}/result`, 303)
    const job: ExportJob = {
      id,
      status: 'running',
      percent: Math.floor(((now - start) / (end - start)) * 100),
    }
    return reply.code(202).send(job)
  })

  api.get('/exports/:id/result', (request, reply) => {
    const job = own(request)
    if (Date.now() < job.ready_at) notFound('finished export')
    const orders = readOrders(db, job.user_id)
    reply.header('content-disposition', `attachment; filename="orders.${job.format}"`)
    return job.format === 'csv'
      ? reply.type('text/csv; charset=utf-8').send(toCsv(orders))
      : { orders }
  })
}
