import type { ComponentStatus, WebhookRecord } from '@seawall/demo-api/contract'
import type { Alert, CircuitState, LogRecord } from '@seawall/resilience'
import type { Tone } from '@/components/tone.ts'

export type State =
  | ComponentStatus['state']
  | WebhookRecord['state']
  | CircuitState
  | Alert['severity']
  | LogRecord['severity']
  | 'healthy'
  | 'passed'
  | 'failed'
  | 'resolved'
  | 'ongoing'
  | 'dead'
  | 'within'
  | 'over'

/** Each state also has its words, under `ops.state`. */
export const tones: Record<State, Tone> = {
  operational: 'success',
  degraded: 'warning',
  outage: 'danger',
  completed: 'success',
  waiting: 'info',
  quarantined: 'danger',
  duplicate: 'neutral',
  rejected: 'warning',
  closed: 'success',
  open: 'danger',
  'half-open': 'warning',
  isolated: 'neutral',
  critical: 'danger',
  warning: 'warning',
  debug: 'neutral',
  info: 'neutral',
  warn: 'warning',
  error: 'danger',
  healthy: 'success',
  passed: 'success',
  failed: 'danger',
  resolved: 'success',
  ongoing: 'danger',
  dead: 'danger',
  within: 'success',
  over: 'danger',
}
