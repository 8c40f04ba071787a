import type { ClockOption } from '../time/clock.ts'
import type { Policy } from '../policies/policy.ts'
import type { CircuitState } from '../policies/circuit-breaker.ts'

export interface CallSample {
  ok: boolean
  /** In ms. */
  duration: number
  /** Of a failed call. The latest is kept on the alert, to find its logs by. */
  correlationId?: string
}

export type MonitorCounter =
  'retries' | 'cacheHits' | 'cacheMisses' | 'fallbacks' | 'throttled' | 'budgetSpent'

export interface Metrics extends Record<MonitorCounter, number> {
  /** The start of the period, in ms since the epoch. */
  from: number
  calls: number
  failures: number
  /** From 0 to 1. */
  errorRate: number
  /** In ms, within 2.5%. 0 without calls. */
  p50: number
  p95: number
  p99: number
  queueDepth: number
  breaker: CircuitState
}

export interface DependencyMetrics extends Metrics {
  dependency: string
  /** Calls a second over the window. */
  rate: number
  /** How fast the error budget goes. At 1 it lasts exactly. */
  burnRate: number
  /** The slices of the window, oldest first. The last is still filling. */
  series: Metrics[]
}

export type AlertKind =
  'burn' | 'latency' | 'throttling' | 'breaker' | 'retry-budget' | 'fallbacks' | 'queue'

export interface Alert {
  dependency: string
  kind: AlertKind
  severity: 'critical' | 'warning'
  /** When the trouble began. All times are in ms since the epoch. */
  since: number
  firedAt: number
  /** The last successful call before that. */
  lastGoodAt: number | undefined
  correlationId: string | undefined
  /** From the `logsUrl` option. */
  logsUrl?: string
}

/** From a dependency's first alert until its last one ends. Durations count from `startedAt`. */
export interface Incident {
  id: number
  dependency: string
  kinds: AlertKind[]
  startedAt: number
  timeToDetect: number
  timeToAcknowledge?: number
  timeToRecover?: number
}

export interface Objective {
  /** The share of calls that should succeed. Default: 0.99. */
  target?: number
  /** A slice is bad when its errors spend the budget this many times too fast. Default: 10. */
  burnRate?: number
  /** A slice is slow when its p95 is over this many ms. Default: 1000. */
  p95?: number
}

export type MonitorEvent =
  { type: 'alert' | 'resolve'; alert: Alert } | { type: 'incident'; incident: Incident }

export interface MonitorOptions extends ClockOption {
  /** The length of one slice of time, in ms. Default: 10 000. */
  interval?: number
  /** The slices in the window. Default: 30. */
  slices?: number
  /** The bad slices, with no good one between them, that fire an alert. Default: 3. */
  sustain?: number
  /** The calls those slices must hold, for an alert on errors or latency. Default: 10. */
  minCalls?: number
  /** For all dependencies, or a function that gives each its own. */
  slo?: Objective | ((dependency: string) => Objective)
  /** The one heard of longest ago is forgotten. Default: 100. */
  maxDependencies?: number
  logsUrl?: (alert: Alert) => string
  onEvent?: (event: MonitorEvent) => void
}

export interface MonitorSnapshot {
  dependencies: DependencyMetrics[]
  /** Those that are firing. */
  alerts: Alert[]
  /** The latest 100, oldest first. */
  incidents: Incident[]
}

export interface Monitor {
  record(dependency: string, sample: CallSample): void
  count(dependency: string, counter: MonitorCounter, amount?: number): void
  /** Sets values that stand until they are set again. */
  gauge(dependency: string, values: { queueDepth?: number; breaker?: CircuitState }): void
  /** Records each call that it runs, except those cancelled or refused locally. */
  policy(dependency: string): Policy
  /** No timer runs: alerts are brought up to date by this and by each new record. */
  snapshot(): MonitorSnapshot
  /** Returns false for an unknown incident. */
  acknowledge(incidentId: number): boolean
}
