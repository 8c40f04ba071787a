import { checkPositive } from '../options.ts'
import { measure, tolerance } from './measure.ts'
import type { Claim, Counter, LimitDecision, LocalLimiter } from './types.ts'

export interface Reading {
  claim: Claim
  counter: Counter
  now: number
}

export const unlimited: Readonly<LimitDecision> = {
  allowed: true,
  limit: Infinity,
  window: 0,
  remaining: Infinity,
  reset: 0,
  retryAfter: 0,
  delay: 0,
}

/** All or nothing: `spend` is called for each claim that fits, unless a hard one does not. */
export function decide(
  readings: Reading[],
  spend?: (claim: Claim, next: Counter) => void,
): LimitDecision {
  const measures = readings.map(({ claim, counter, now }) => measure(claim, counter, now))
  const isHard = (index: number): boolean => readings[index]!.claim.maxDelay === undefined
  const allowed = measures.every(({ wait }, index) => !wait || !isHard(index))

  const layers = readings.map(({ claim, now }, index): LimitDecision => {
    const before = measures[index]!
    const isSpent = spend && allowed && !before.wait
    if (isSpent) spend(claim, before.next)
    const { used, reset } = isSpent ? measure(claim, before.next, now) : before
    const wait = Math.ceil(before.wait)
    const turn = claim.model === 'leaky' && !wait ? before.reset : 0
    return {
      allowed: !wait || !isHard(index),
      limit: claim.capacity,
      window: claim.window,
      remaining: Math.max(0, Math.floor(claim.capacity - used + tolerance)),
      reset: Math.ceil(reset),
      retryAfter: isHard(index) ? wait : 0,
      delay: Math.ceil(Math.max(turn, Math.min(wait, claim.maxDelay ?? 0))),
      scope: claim.scope,
    }
  })
  if (layers.length === 1 && layers[0]!.scope === undefined) return layers[0]!

  const [tightest = unlimited] = layers
    .filter((_layer, index) => isHard(index))
    .sort((a, b) => b.retryAfter - a.retryAfter || a.remaining - b.remaining)
  const delay = allowed ? Math.max(0, ...layers.map((layer) => layer.delay)) : 0
  return { ...tightest, delay, layers }
}

export function claimsOf<Key>(
  limiter: Pick<LocalLimiter<Key>, 'claims'>,
  key: Key | undefined,
  weight = 1,
): Claim[] {
  checkPositive({ weight })
  return limiter.claims(key, weight) as Claim[]
}

/** Tells each limiter that refused a call. */
export function report(claims: Claim[], decision: LimitDecision): LimitDecision {
  if (decision.allowed) return decision
  claims.forEach(({ counters, key }, index) => {
    const { retryAfter } = decision.layers?.[index] ?? decision
    if (retryAfter) counters.refused?.({ type: 'refuse', key, retryAfter })
  })
  return decision
}

export function defineLimiter<Key>(
  claims: (key: Key | undefined, weight: number) => Claim[],
): LocalLimiter<Key> {
  const read = (claim: Claim): Reading => ({
    claim,
    counter: claim.counters.get(claim.key),
    now: claim.counters.now(),
  })
  const limiter: LocalLimiter<Key> = {
    claims,
    peek: (key, weight) => decide(claimsOf(limiter, key, weight).map(read)),
    take(key, weight) {
      const all = claimsOf(limiter, key, weight)
      return report(
        all,
        decide(all.map(read), (claim, next) => claim.counters.set(claim.key, next)),
      )
    },
  }
  return limiter
}
