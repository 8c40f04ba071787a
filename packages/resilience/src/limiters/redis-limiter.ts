import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { check, checkPositive } from '../options.ts'
import { noop } from '../time/signal.ts'
import { timeout as timeoutPolicy } from '../policies/timeout.ts'
import { claimsOf, decide, report, unlimited } from './decide.ts'
import { isMisdirected, linkTo, withHashTag, type RedisClient } from './redis-client.ts'
import { script } from './redis-script.ts'
import type { Claim, Counter, LimitDecision, Limiter, LocalLimiter } from './types.ts'

export interface RedisLimiterOptions extends ClockOption {
  /** Starts each key. Limiters share their counters when it is the same. */
  prefix: string
  /** Without Redis: count in this process alone, allow all, or refuse all. Default: `'local'`. */
  whenDown?: 'local' | 'allow' | 'refuse'
  /** How long Redis may take, in ms. Default: 500. */
  timeout?: number
  /** After a failure, Redis is left alone for this many ms. Default: 1000. */
  downFor?: number
  onEvent?: (event: { type: 'down'; error: unknown } | { type: 'up' }) => void
}

export interface SharedLimiter<Key = string> extends Limiter<Key> {
  take(key?: Key, weight?: number): Promise<LimitDecision>
  peek(key?: Key, weight?: number): Promise<LimitDecision>
}

type Action = 'take' | 'peek'
const downModes = ['local', 'allow', 'refuse']

/** Keeps the counters of `limiter` in Redis. All layers of a call are settled in one atomic step. */
export function redisLimiter<Key>(
  client: RedisClient,
  limiter: LocalLimiter<Key>,
  options: RedisLimiterOptions,
): SharedLimiter<Key> {
  const { prefix, whenDown = 'local', timeout = 500, downFor = 1000, clock = systemClock } = options
  check({ prefix }, 'a name', (value) => typeof value === 'string' && value !== '')
  check({ whenDown }, downModes.join(' or '), (value) => downModes.includes(value))
  checkPositive({ timeout, downFor })
  const emit = contain(options.onEvent)
  const inTime = timeoutPolicy(timeout, { clock })
  const { send, isCluster } = linkTo(client)
  // One script settles all the layers of a call, so on a cluster they must be in one slot.
  const layerPrefix = isCluster ? withHashTag(prefix) : prefix
  let digest: string | undefined
  let downSince: number | undefined

  async function evaluate(claims: Claim[], action: Action): Promise<string[]> {
    const keys = claims.map(
      ({ scope = '', model, window, key }) =>
        `${scope ? layerPrefix : prefix}:${scope}:${model}:${window}:${key}`,
    )
    const demands = claims.map(({ counters, key, ...demand }) => demand)
    const args = [`${keys.length}`, ...keys, JSON.stringify(demands), action]
    digest ??= String(await send('SCRIPT', ['LOAD', script], keys[0]))
    const reply = await send('EVALSHA', [digest, ...args], keys[0]).catch((error: unknown) => {
      // A Redis that has restarted has forgotten the script.
      if (String(error).includes('NOSCRIPT')) return send('EVAL', [script, ...args], keys[0])
      throw error
    })
    return (reply as unknown[]).map(String)
  }

  function withoutRedis(action: Action, key?: Key, weight?: number): LimitDecision {
    if (whenDown === 'local') return limiter[action](key, weight)
    if (whenDown === 'allow') return { ...unlimited }
    const refusal = { allowed: false, remaining: 0, retryAfter: downFor, reset: downFor, delay: 0 }
    return { ...limiter.peek(key, weight), ...refusal }
  }

  async function settle(action: Action, key?: Key, weight?: number): Promise<LimitDecision> {
    const claims = claimsOf(limiter, key, weight)
    if (downSince !== undefined) {
      if (Math.abs(clock.now() - downSince) < downFor) return withoutRedis(action, key, weight)
      // This call finds out, and the others do not wait with it.
      downSince = clock.now()
    }
    try {
      const [now, ...counters] = await inTime.run(() => evaluate(claims, action))
      const readings = claims.map((claim, index) => ({
        claim,
        counter: JSON.parse(counters[index]!) as Counter,
        now: Number(now),
      }))
      if (downSince !== undefined) emit?.({ type: 'up' })
      downSince = undefined
      return action === 'take' ? report(claims, decide(readings, noop)) : decide(readings)
    } catch (error) {
      if (!isCluster && isMisdirected(error)) {
        throw new TypeError('client must be a cluster client, because Redis is a cluster', {
          cause: error,
        })
      }
      if (downSince === undefined) emit?.({ type: 'down', error })
      downSince = clock.now()
      return withoutRedis(action, key, weight)
    }
  }

  return {
    take: (key, weight) => settle('take', key, weight),
    peek: (key, weight) => settle('peek', key, weight),
  }
}
