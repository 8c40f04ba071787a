/** Timers fire at once beyond this, which is almost 25 days. */
const longest = 2 ** 31 - 1

export function checkedDelay(name: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0) return Math.min(ms, longest)
  throw new RangeError(`${name} must be 0 or more milliseconds, not ${ms}.`)
}
