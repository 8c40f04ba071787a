import type { Metrics, MonitorCounter } from './types.ts'

export const counters = [
  'retries',
  'cacheHits',
  'cacheMisses',
  'fallbacks',
  'throttled',
  'budgetSpent',
] as const

export interface Slice extends Pick<
  Metrics,
  MonitorCounter | 'from' | 'calls' | 'failures' | 'queueDepth' | 'breaker'
> {
  /** Counts of durations, in buckets that each are 5% wider than the last. */
  histogram: Map<number, number>
}

const growth = 1.05

/** An empty slice, in which the gauges of the `previous` one still stand. */
export function createSlice(from: number, previous?: Slice): Slice {
  return {
    from,
    calls: 0,
    failures: 0,
    retries: 0,
    cacheHits: 0,
    cacheMisses: 0,
    fallbacks: 0,
    throttled: 0,
    budgetSpent: 0,
    queueDepth: previous?.queueDepth ?? 0,
    breaker: previous?.breaker ?? 'closed',
    histogram: new Map(),
  }
}

function addTo({ histogram }: Slice, bucket: number, count: number): void {
  histogram.set(bucket, (histogram.get(bucket) ?? 0) + count)
}

export function addDuration(slice: Slice, ms: number): void {
  const bounded = Math.min(Math.max(ms || 0, 0.01), 1e9)
  addTo(slice, Math.round(Math.log(bounded) / Math.log(growth)), 1)
}

export function mergeSlices(slices: Slice[]): Slice {
  const total = createSlice(slices[0]!.from, slices.at(-1))
  for (const slice of slices) {
    for (const name of ['calls', 'failures', ...counters] as const) total[name] += slice[name]
    for (const [bucket, count] of slice.histogram) addTo(total, bucket, count)
  }
  return total
}

export function summarise({ histogram, ...totals }: Slice): Metrics {
  const buckets = [...histogram].sort(([a], [b]) => a - b)
  const percentile = (share: number): number => {
    let seen = 0
    for (const [bucket, count] of buckets) {
      seen += count
      if (seen >= share * totals.calls) return Number((growth ** bucket).toPrecision(4))
    }
    return 0
  }
  return {
    ...totals,
    errorRate: totals.calls === 0 ? 0 : totals.failures / totals.calls,
    p50: percentile(0.5),
    p95: percentile(0.95),
    p99: percentile(0.99),
  }
}
