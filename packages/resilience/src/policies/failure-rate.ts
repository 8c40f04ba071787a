import { checkCount, checkNumber, checkPositive, checkShare } from '../options.ts'
import type { BreakerStrategy } from './breaker-strategy.ts'

export interface FailureRateOptions {
  /** Opens when this share of the calls in the window failed or was slow. Default: 0.5. */
  threshold?: number
  /** In ms. Default: 10 000. */
  window?: number
  /** Never opens on fewer calls than this in the window. Default: 20. */
  minCalls?: number
  /** A success that took this many ms or more counts as a failure. Default: none does. */
  slowAfter?: number
}

const slices = 10

/** A breaker strategy that judges the share of bad calls over a sliding window. */
export function failureRate({
  threshold = 0.5,
  window = 10_000,
  minCalls = 20,
  slowAfter = Infinity,
}: FailureRateOptions = {}): BreakerStrategy {
  checkShare({ threshold })
  checkPositive({ window })
  checkCount({ minCalls })
  checkNumber({ slowAfter })

  return () => {
    let recent: { slice: number; calls: number; bad: number }[] = []
    return (failed, started, ended) => {
      const slice = Math.floor((ended * slices) / window)
      if (recent.at(-1)?.slice !== slice) {
        recent = recent.filter((past) => past.slice > slice - slices && past.slice < slice)
        recent.push({ slice, calls: 0, bad: 0 })
      }
      const isBad = failed || ended - started >= slowAfter
      recent.at(-1)!.calls++
      if (isBad) recent.at(-1)!.bad++
      const calls = recent.reduce((sum, past) => sum + past.calls, 0)
      const bad = recent.reduce((sum, past) => sum + past.bad, 0)
      return calls >= minCalls && bad / calls >= threshold
    }
  }
}
