import { check } from '../options.ts'

export type Jitter = 'none' | 'full' | 'equal' | 'decorrelated'

const jitters = ['none', 'full', 'equal', 'decorrelated']

export function checkJitter(jitter: Jitter): void {
  check({ jitter }, jitters.join(' or '), (name) => jitters.includes(name))
}

/** The wait after `attempt` has failed. Only decorrelated jitter builds on the `previous` one. */
export function backoffDelay(
  base: number,
  cap: number,
  jitter: Jitter,
  random: () => number,
  attempt: number,
  previous = base,
): number {
  if (jitter === 'decorrelated') return Math.min(cap, base + random() * (previous * 3 - base))
  // After 1,024 attempts the power is Infinity, and 0 times that is NaN.
  const ceiling = base && Math.min(cap, base * 2 ** attempt)
  if (jitter === 'none') return ceiling
  return jitter === 'full' ? ceiling * random() : (ceiling * (1 + random())) / 2
}
