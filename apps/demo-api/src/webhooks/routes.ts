import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import type { WebhookTrial } from '../contract/index.ts'
import { notFound, parse, Refusal } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import { header } from '../http/visit.ts'

const name = z.string().regex(/^[\w.-]{1,100}$/)
const trial: z.ZodType<WebhookTrial> = z.object({
  id: name,
  subject: name,
  sequence: z.int().min(1),
  flaw: z.enum(['signature', 'timestamp', 'shape', 'handler']).optional(),
})

export function webhookRoutes(api: FastifyInstance): void {
  void api.register((raw, _options, done) => {
    // The signature covers the bytes as they were sent.
    raw.removeAllContentTypeParsers()
    raw.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, parsed) =>
      parsed(null, body),
    )
    raw.post<{ Body?: string }>('/webhooks/payments', (request, reply) => {
      const [id = '', timestamp = '', signature = ''] = ['id', 'timestamp', 'signature'].map(
        (part) => header(request, `webhook-${part}`)?.slice(0, 100),
      )
      const record = request.visit.scope.inbox.receive({
        id,
        timestamp,
        signature,
        body: request.body ?? '',
      })
      if (record.state !== 'rejected') return reply.code(202).send(record)
      throw new Refusal(400, 'WEBHOOK_REJECTED', `The webhook's ${record.reason} is not valid.`)
    })
    done()
  })

  // The provider's side. A page gets one signed delivery to pass on, and never the secret.
  api.post('/lab/webhooks', ({ visit, body }) => {
    const { id, subject, sequence, flaw } = parse(trial, body)
    const type = 'payment.updated'
    const payload =
      flaw === 'shape'
        ? { type, data: { subject, sequence } }
        : { type, subject, sequence, failsOnce: flaw === 'handler' }
    const sealed = visit.scope.inbox.seal(
      id,
      payload,
      Date.now() - (flaw === 'timestamp' ? 3_600_000 : 0),
    )
    return {
      headers: {
        'webhook-id': id,
        'webhook-timestamp': sealed.timestamp,
        'webhook-signature': sealed.signature,
      },
      body: flaw === 'signature' ? sealed.body.replace('updated', 'refunded') : sealed.body,
    }
  })

  api.get('/ops/webhooks', ({ visit }) => visit.scope.inbox.records)
  api.post(
    '/ops/webhooks/:id/replay',
    (request) =>
      request.visit.scope.inbox.replay(param(request, 'id')) ?? notFound('quarantined event'),
  )
}
