import type { LogRecord, MonitorSnapshot } from '@seawall/resilience'
import type { Dependency } from './storm.ts'

export type Metrics = MonitorSnapshot & { thirdParties: readonly Dependency[] }
export type LogLine = LogRecord

export const thirdParties = [
  'harborpay',
  'tidepay',
  'delivery',
  'courier',
  'analytics',
  'vendor',
] as const

/** What a customer knows the dependencies as. */
export const statusComponents = {
  catalogue: ['products', 'categories', 'stock'],
  signIn: ['auth', 'users'],
  checkout: ['orders'],
  payments: ['harborpay', 'tidepay'],
  delivery: ['delivery', 'courier'],
  extras: ['reviews', 'recommendations', 'wishlist', 'vendor'],
  support: ['support', 'uploads', 'exports'],
} as const satisfies Record<string, readonly Dependency[]>

export interface ComponentStatus {
  name: keyof typeof statusComponents
  state: 'operational' | 'degraded' | 'outage'
  affected: Dependency[]
  /** In ms since the epoch. */
  since?: number
}

export interface Status {
  state: ComponentStatus['state']
  readOnly: boolean
  components: ComponentStatus[]
}

/** What only the client knows, for the same metrics and alerts. */
export interface ClientSignal {
  dependency: Dependency
  count?: 'retries' | 'cacheHits' | 'cacheMisses' | 'fallbacks' | 'budgetSpent'
  amount?: number
  breaker?: 'closed' | 'open' | 'half-open' | 'isolated'
  queueDepth?: number
}

export interface LimitStatus {
  scope: string
  limit: number
  remaining: number
  /** Both in ms. */
  window: number
  reset: number
}

export const vitalBudgets = { LCP: 2500, INP: 200, CLS: 0.1 } as const

export interface Vital {
  name: keyof typeof vitalBudgets
  value: number
  route?: string
}

export interface VitalSummary {
  name: Vital['name']
  samples: number
  /** `null` without samples. */
  p75: number | null
  budget: number
}

export interface AnalyticsEvent {
  /** An id that is sent twice counts once. */
  id: string
  name: string
  properties?: Record<string, string | number | boolean>
}

export interface CheckResult {
  name: 'reachability' | 'purchase'
  at: number
  ok: boolean
  /** Up to the first that failed. Status 0 is no answer. */
  steps: { name: string; ok: boolean; status: number; duration: number }[]
}

export interface WebhookRecord {
  id: string
  /** SHA-256 of the body. */
  digest: string
  receivedAt: number
  state: 'completed' | 'waiting' | 'quarantined' | 'duplicate' | 'rejected'
  reason?: 'signature' | 'timestamp' | 'shape' | 'handler'
  subject?: string
  sequence?: number
  /** The place in which it was completed, from 1. */
  order?: number
}

export interface WebhookTrial {
  id: string
  /** Events of one subject are handled in the order of `sequence`, from 1. */
  subject: string
  sequence: number
  flaw?: 'signature' | 'timestamp' | 'shape' | 'handler'
}
