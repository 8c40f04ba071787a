import type { Alert, AlertKind, Metrics, Objective } from './types.ts'

interface AlertRule {
  kind: AlertKind
  severity: Alert['severity']
  /** Whether the rule judges a share of calls, which means little when they are few. */
  needsCalls?: boolean
  /** `undefined` when the slice holds no evidence either way. */
  isBad(slice: Metrics, slo: Required<Objective>, previousDepth: number): boolean | undefined
}

function isFrequent(count: number, calls: number): boolean | undefined {
  return count || calls ? count >= calls / 10 : undefined
}

export const alertRules: AlertRule[] = [
  {
    kind: 'burn',
    severity: 'critical',
    needsCalls: true,
    isBad: ({ calls, errorRate }, { target, burnRate }) =>
      calls ? errorRate >= Math.min(1, burnRate * (1 - target)) - 1e-9 : undefined,
  },
  {
    kind: 'latency',
    severity: 'warning',
    needsCalls: true,
    isBad: ({ calls, p95 }, slo) => (calls ? p95 > slo.p95 : undefined),
  },
  { kind: 'breaker', severity: 'critical', isBad: ({ breaker }) => breaker !== 'closed' },
  {
    kind: 'throttling',
    severity: 'warning',
    isBad: ({ throttled, calls }) => isFrequent(throttled, calls),
  },
  {
    kind: 'fallbacks',
    severity: 'warning',
    isBad: ({ fallbacks, calls }) => isFrequent(fallbacks, calls),
  },
  {
    kind: 'retry-budget',
    severity: 'warning',
    isBad: ({ budgetSpent, calls }) => (budgetSpent || calls ? budgetSpent > 0 : undefined),
  },
  {
    kind: 'queue',
    severity: 'warning',
    isBad: ({ queueDepth }, _slo, previousDepth) =>
      queueDepth && queueDepth === previousDepth ? undefined : queueDepth > previousDepth,
  },
]
