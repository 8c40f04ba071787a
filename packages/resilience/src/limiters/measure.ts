// The arithmetic of the four models. The script in redis-script.ts must decide in the same way.
import type { Claim, Counter } from './types.ts'

export interface Measure {
  used: number
  /** Ms until the claim fits. */
  wait: number
  /** Ms until nothing is used. */
  reset: number
  /** The counter with the claim added. */
  next: Counter
}

/** A sliding window merges the calls within one of this many slices, which bounds its memory. */
export const slices = 20
/** Absorbs the rounding of fractional weights and rates. */
export const tolerance = 1e-9

export function measure(claim: Claim, counter: Counter, now: number): Measure {
  const isWindow = claim.model === 'fixed' || claim.model === 'sliding'
  return (isWindow ? measureWindow : measureBucket)(claim, counter, now)
}

function measureWindow(claim: Claim, counter: Counter, now: number): Measure {
  const { model, weight, capacity, window } = claim
  const next: number[] = []
  let used = 0
  for (let index = 0; index < counter.length; index += 2) {
    if (counter[index]! <= now) continue
    // After the clock was set back, nothing is held for longer than one window.
    next.push(Math.min(counter[index]!, now + window), counter[index + 1]!)
    used += counter[index + 1]!
  }

  let wait = 0
  for (let index = 0, excess = used + weight - capacity; excess > tolerance; index += 2) {
    wait = next[index]! - now
    excess -= next[index + 1]!
  }

  const last = next.at(-2)
  const expiry = model === 'fixed' ? (Math.floor(now / window) + 1) * window : now + window
  const slice = (time: number): number => Math.floor((time * slices) / window)
  // Merged calls all expire with the latest of them, so merging never lets more through.
  if (last !== undefined && slice(last) >= slice(expiry)) {
    next.splice(-2, 2, Math.max(last, expiry), next.at(-1)! + weight)
  } else next.push(expiry, weight)
  return { used, wait, reset: (last ?? now) - now, next }
}

function measureBucket(claim: Claim, counter: Counter, now: number): Measure {
  const { weight, limit, capacity, window } = claim
  const [at = now, level = 0] = counter
  const used = Math.max(0, level - (Math.max(0, now - at) * limit) / window)
  const excess = used + weight - capacity
  return {
    used,
    wait: excess > tolerance ? (excess * window) / limit : 0,
    reset: (used * window) / limit,
    next: [now, used + weight],
  }
}
