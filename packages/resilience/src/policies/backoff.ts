import { check, checkNumber } from '../options.ts'

export type Jitter = 'none' | 'full' | 'equal' | 'decorrelated'

const jitters = ['none', 'full', 'equal', 'decorrelated']

export interface BackoffOptions {
  /** The wait is min(cap, base × 2^attempt) ms, before jitter. Default: 100. */
  base?: number
  /** The longest backoff in ms. An error's own `retryAfter` may be longer. Default: 10 000. */
  cap?: number
  /** Default: `'full'`. */
  jitter?: Jitter
  /** Default: `Math.random`. */
  random?: () => number
}

/** The wait after `attempt` has failed. Only decorrelated jitter builds on the `previous` one. */
export type Backoff = (attempt: number, previous?: number) => number

/** The waits of `retry`, for a loop of your own. */
export function backoff({
  base = 100,
  cap = 10_000,
  jitter = 'full',
  random = Math.random,
}: BackoffOptions = {}): Backoff {
  checkNumber({ base, cap })
  check({ jitter }, jitters.join(' or '), (name) => jitters.includes(name))

  return (attempt, previous = base) => {
    if (jitter === 'decorrelated') return Math.min(cap, base + random() * (previous * 3 - base))
    // After 1,024 attempts the power is Infinity, and 0 times that is NaN.
    const ceiling = base === 0 ? 0 : Math.min(cap, base * 2 ** attempt)
    if (jitter === 'none') return ceiling
    return jitter === 'full' ? ceiling * random() : (ceiling * (1 + random())) / 2
  }
}
