/**
 * Decides when a breaker opens. It is called for a fresh judge at each change of state, so one
 * strategy can serve many breakers. The judge hears of each call, and returns true to open.
 */
export type BreakerStrategy = () => (failed: boolean, started: number, ended: number) => boolean

export function consecutiveFailures(limit: number): BreakerStrategy {
  return () => {
    let streak = 0
    return (failed) => {
      streak = failed ? streak + 1 : 0
      return streak >= limit
    }
  }
}
