import { sleep, type LimitDecision, type LocalLimiter } from '@seawall/resilience'
import { redisLimiter, type SharedLimiter } from '@seawall/resilience/redis'
import { rateLimitHeaders, rateLimitProblem } from '@seawall/server'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { Redis } from 'ioredis'
import { demoApiKeys, headerNames, paymentProviders, type LimitStatus } from '../contract/index.ts'
import { Refusal } from '../http/problem.ts'
import { isWrite } from '../http/security.ts'
import { header } from '../http/visit.ts'
import type { Services } from '../services.ts'
import { createLayers, type Demand } from './layers.ts'

const critical: readonly unknown[] = ['auth', 'orders', ...paymentProviders]
const costly = [
  'POST /api/auth/sign-in',
  'POST /api/exports',
  'POST /api/privacy/export',
  'POST /api/ops/checks',
  'GET /api/lab/costly',
]
const concurrency = { normal: 500, tight: 2 }
/** Health reaches 0 with this many requests under way in the process. */
const saturation = 2000

function demandOf(request: FastifyRequest): Demand {
  const { scope, caller, dependency } = request.visit
  const apiKey = header(request, headerNames.apiKey)
  if (apiKey !== undefined && !Object.values<string>(demoApiKeys).includes(apiKey)) {
    throw new Refusal(401, 'UNKNOWN_API_KEY', 'This API key is not known.')
  }
  const route = `${request.method} ${request.routeOptions.url}`
  return {
    scope: scope.id,
    realm: scope.isSandbox ? scope.id : '',
    address: request.ip,
    user: caller?.account.id,
    tenant: caller?.account.tenant,
    apiKey,
    isNewKey: apiKey === demoApiKeys.new,
    isWrite: isWrite(request),
    costlyRoute: costly.includes(route) ? route : undefined,
    isCritical: critical.includes(dependency),
    tightLimit: scope.storm.settings.tightLimit,
  }
}

/** Sets the standard headers, and refuses or holds the request as the decision says. */
export async function obey(reply: FastifyReply, decision: LimitDecision): Promise<void> {
  const { allowed, scope = 'route', delay } = decision
  const named = { ...decision, scope }
  reply.headers(rateLimitHeaders(named))
  if (!allowed) {
    const code = scope === 'quota' ? 'QUOTA_EXCEEDED' : 'RATE_LIMITED'
    throw await Refusal.from(rateLimitProblem(named, { code }))
  }
  reply.request.visit.waits.queue += delay
  if (delay) await sleep(delay)
}

async function connect(
  api: FastifyInstance,
  { redisUrl, log }: Services,
): Promise<Redis | undefined> {
  if (!redisUrl) return undefined
  const redis = new Redis(redisUrl, { enableOfflineQueue: false, lazyConnect: true })
  // The limiter reports an outage once. The client would report each attempt to reconnect.
  redis.on('error', () => undefined)
  api.addHook('onClose', () => redis.disconnect())
  await redis.connect().catch(() => log.warn('redis-unreachable', { decision: 'count locally' }))
  return redis
}

/** Adds `/limits`. Returns the function that admits a request, or throws its 429. */
export async function createLimits(
  api: FastifyInstance,
  services: Services,
): Promise<(request: FastifyRequest, reply: FastifyReply) => Promise<void>> {
  const { limitScale = 1, log } = services
  const redis = await connect(api, services)
  let underWay = 0
  let scopeHealth = 1
  const health = (): number => Math.min(scopeHealth, 1 - underWay / saturation)

  function build(
    mode: 'normal' | 'tight',
    scale: number,
  ): LocalLimiter<Demand> | SharedLimiter<Demand> {
    const local = createLayers(mode, scale, health)
    const onEvent = ({ type }: { type: string }): void => log.warn(`redis-${type}`)
    return redis ? redisLimiter(redis, local, { prefix: `seawall-demo:${mode}`, onEvent }) : local
  }
  const limiters = { normal: build('normal', limitScale), tight: build('tight', 1) }

  async function ask(
    request: FastifyRequest,
    action: 'take' | 'peek',
    mode: 'normal' | 'tight',
  ): Promise<LimitDecision> {
    // The limiter reads the health before it awaits anything, so this is the caller's own.
    scopeHealth = request.visit.scope.storm.settings.health
    return limiters[mode][action](demandOf(request))
  }

  api.get('/limits', async (request): Promise<LimitStatus[]> => {
    const { layers = [] } = await ask(request, 'peek', request.visit.scope.storm.settings.limits)
    return layers.map(({ scope = '', limit, remaining, window, reset }) => ({
      scope,
      limit,
      remaining,
      window,
      reset,
    }))
  })

  return async (request, reply) => {
    const { scope, dependency } = request.visit
    if (!dependency && !costly.includes(`${request.method} ${request.routeOptions.url}`)) return
    underWay++
    reply.raw.once('close', () => underWay--)
    const isTight = !!dependency && scope.storm.settings.limits === 'tight'
    // Quick requests overlap by chance, so the tight cap is kept for the route that is slow.
    const isSlow = isTight && request.routeOptions.url === '/api/lab/work'
    const cap = isSlow ? concurrency.tight : concurrency.normal * limitScale
    if ((scope.inFlight.get(dependency ?? '') ?? 0) > cap) {
      throw new Refusal(
        429,
        'TOO_MANY_AT_ONCE',
        `At most ${cap} requests may be under way at once.`,
        { scope: 'concurrency', retryAfter: 1 },
      )
    }
    await obey(reply, await ask(request, 'take', 'normal'))
    if (isTight) await obey(reply, await ask(request, 'take', 'tight'))
  }
}
