import type { ServerResponse } from 'node:http'
import {
  createCache,
  createLogger,
  createMonitor,
  type Logger,
  type Monitor,
} from '@seawall/resilience'
import * as Contract from '../contract/index.ts'
import { digest, sign } from '../crypto.ts'
import { Inbox } from '../webhooks/inbox.ts'

const maxScopes = 300
const maxEntries = 500

/** Appends, and drops the oldest entry of a full list. */
export function append<T>(list: T[], entry: T, max = maxEntries): void {
  if (list.push(entry) > max) list.shift()
}

/** Strictly later for each call in practice, which `Date.now` is not. */
export function preciseNow(): number {
  return performance.timeOrigin + performance.now()
}

/** All that one visitor, or one sandbox, has to itself. It lives in memory. */
export class Scope {
  readonly id: string
  readonly isSandbox: boolean
  readonly monitor: Monitor
  readonly log: Logger
  readonly inbox: Inbox
  storm: Contract.Storm = { faults: {}, scripts: {}, settings: { ...Contract.defaultSettings } }
  /** Access tokens issued before this time count as expired. */
  tokensValidFrom = 0
  /** A restart lasts until this time. */
  backAt = 0
  readonly openResponses = new Set<ServerResponse>()
  /** The idempotency keys that the fault `work` holds. */
  readonly heldKeys = new Set<string>()
  /** When the status first found each dependency failing. */
  readonly failingSince = new Map<Contract.Dependency, number>()
  labVersion = 1
  received = 0
  readonly inFlight = new Map<string, number>()
  readonly requests: Contract.ReceivedRequest[] = []
  readonly logs: Contract.LogLine[] = []
  readonly analytics: Contract.AnalyticsEvent[] = []
  readonly vitals: Contract.Vital[] = []
  readonly checks: Contract.CheckResult[] = []
  readonly counters: Contract.Counters = {
    signIns: 0,
    refreshAttempts: 0,
    refreshes: 0,
    orders: 0,
    charges: 0,
    messages: 0,
    replays: 0,
    worked: 0,
    requests: {},
  }

  constructor(id: string, isSandbox: boolean, secret: string) {
    this.id = id
    this.isSandbox = isSandbox
    this.monitor = createMonitor({
      // Short slices in a sandbox, so that a rule's page sees an alert fire and end within its run.
      interval: isSandbox ? 500 : 5000,
      slices: 60,
      logsUrl: ({ dependency }) => `/api/ops/logs?dependency=${dependency}`,
    })
    this.log = createLogger({
      component: 'api',
      environment: 'demo',
      sinks: [(record) => append(this.logs, record)],
      anonymise: (user) => `u-${sign(secret, `user:${user}`).slice(0, 10)}`,
    })
    this.inbox = new Inbox(sign(secret, `webhook:${id}`), this.log.child('webhooks'))
  }
}

export type Scopes = Record<'visitor' | 'sandbox', (name: string) => Scope>

/** The two kinds are bounded apart, so that many sandboxes never push a visitor out. */
export function createScopes(secret: string): Scopes {
  const registry = (kind: keyof Scopes): Scopes[typeof kind] => {
    const scopes = createCache<Scope>({ max: maxScopes, ttl: Infinity })
    return (name) => {
      const known = scopes.get(name)?.value
      if (known) return known
      // The name is a credential, so only its digest is stored or shown.
      const scope = new Scope(digest(`${kind}:${name}`).slice(0, 24), kind === 'sandbox', secret)
      scopes.set(name, scope)
      return scope
    }
  }
  return { visitor: registry('visitor'), sandbox: registry('sandbox') }
}
