import { fixedWindow, leakyBucket, sleep, slidingWindow, tokenBucket } from '@seawall/resilience'
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { requireUser } from '../auth/access-tokens.ts'
import { csrfCookie, headerNames } from '../contract/index.ts'
import { parse, Refusal } from '../http/problem.ts'
import { sendTagged } from '../http/representation.ts'
import { checkDeadline, header } from '../http/visit.ts'
import { obey } from '../limits/limits.ts'
import type { Services } from '../services.ts'
import { hostileMarkup } from '../shop/reviews.ts'

const workQuery = z.object({
  ms: z.coerce.number().min(0).max(10_000).default(1000),
  value: z.string().optional(),
})
const versionQuery = z.object({
  cacheControl: z
    .string()
    .regex(/^[\w ,=-]{1,100}$/)
    .optional(),
})
const snakeProfile = z.strictObject({
  display_name: z.string().min(1),
  shipping_address: z.strictObject({
    postal_code: z.string().min(3),
    street_lines: z.array(z.string()),
  }),
  saved_items: z.array(z.strictObject({ product_id: z.string(), added_at: z.string() })),
})
const sampleProfile: z.infer<typeof snakeProfile> = {
  display_name: 'Demo customer',
  shipping_address: { postal_code: '12345', street_lines: ['1 Harbour Road'] },
  saved_items: [{ product_id: 'storm-jacket', added_at: '2026-03-01T09:00:00Z' }],
}
const models = {
  'fixed-window': fixedWindow,
  'sliding-window': slidingWindow,
  'token-bucket': tokenBucket,
  'leaky-bucket': leakyBucket,
}
const workSlice = 50

/** Routes that exist to show a rule, where the shop has no natural place for it. */
export function labRoutes(api: FastifyInstance, { db }: Services): void {
  for (const url of ['/lab/echo', '/lab/echo/*']) {
    api.all(url, (request) => ({
      method: request.method,
      url: request.url,
      query: request.query,
      contentType: header(request, 'content-type') ?? null,
      body: request.body ?? null,
    }))
  }
  api.get('/lab/private', (request) => ({ userId: requireUser(request).id }))
  api.get('/lab/costly', () => ({ ok: true }))
  api.get('/lab/markup', () => ({ html: hostileMarkup }))

  // Goes on after its caller has left, as most servers do. Only a deadline stops it.
  api.get('/lab/work', async ({ query, visit }) => {
    const { ms, value } = parse(workQuery, query)
    for (let done = 0; done < ms; done += workSlice) {
      checkDeadline(visit)
      const slice = Math.min(workSlice, ms - done)
      await sleep(slice)
      visit.scope.counters.worked += slice
    }
    return { worked: ms, value }
  })

  api.get('/lab/version', ({ query, visit }, reply) =>
    sendTagged(reply, { version: visit.scope.labVersion }, parse(versionQuery, query).cacheControl),
  )
  api.post('/lab/version', ({ visit }) => ({ version: ++visit.scope.labVersion }))

  api.get('/lab/snake-case', () => sampleProfile)
  api.put('/lab/snake-case', ({ body }) => parse(snakeProfile, body))
  api.get('/lab/legacy', () => ({
    error: true,
    code: 'COUPON_EXPIRED',
    message: 'This coupon has expired.',
  }))

  const crash = (): unknown => db.all('SELECT margin FROM supplier_prices')
  api.get('/lab/crash', crash)
  api.get('/lab/leaky-crash', () => {
    try {
      return crash()
    } catch (error) {
      throw new Refusal(500, 'SQLITE_ERROR', String(error))
    }
  })

  for (const [name, model] of Object.entries(models)) {
    const limiter = model({ limit: 5, window: 2000, maxKeys: 1000 })
    api.get(`/lab/limiters/${name}`, async ({ visit }, reply) => {
      const decision = limiter.take(visit.scope.id)
      await obey(reply, decision)
      return decision
    })
  }

  // A page cannot choose its Origin, so the server puts another site's requests to itself.
  api.post('/lab/cross-site', async (request) => {
    const headers = {
      host: request.host,
      origin: 'https://elsewhere.example',
      cookie: request.headers.cookie ?? '',
      [headerNames.csrf]: request.cookies[csrfCookie] ?? '',
    }
    const attempts = (['OPTIONS', 'PUT', 'GET'] as const).map(async (method) => {
      const { statusCode, headers: answer } = await api.inject({
        method,
        url: '/api/health',
        headers,
      })
      return {
        method,
        status: statusCode,
        allowOrigin: answer['access-control-allow-origin'] ?? null,
      }
    })
    return Promise.all(attempts)
  })
}
