import type { FlagRule } from '@seawall/resilience'

/** What can be made to fail, by the first path segment under `/api`. */
export const dependencies = [
  'auth',
  'users',
  'products',
  'categories',
  'stock',
  'reviews',
  'recommendations',
  'delivery',
  'courier',
  'wishlist',
  'orders',
  'harborpay',
  'tidepay',
  'exports',
  'uploads',
  'support',
  'consent',
  'privacy',
  'admin',
  'notices',
  'config',
  'flags',
  'analytics',
  'telemetry',
  'vendor',
  'webhooks',
  'lab',
] as const
export type Dependency = (typeof dependencies)[number]

/** `*` stands for each dependency that has no entry of its own. */
export type FaultTarget = Dependency | '*'

/** Stands until it is changed. Rates are from 0 to 1, and are tried in this order. */
export interface Fault {
  /** In ms, before each answer. */
  latency?: number
  /** Answers 503. */
  failRate?: number
  /** Answers 429. */
  throttleRate?: number
  hangRate?: number
  /** Does the work, sends the headers and cuts the body. */
  cutRate?: number
  /** Expires the caller's access tokens first. */
  expireRate?: number
  /** In seconds, for the 429. Default: 1. */
  retryAfter?: number
}

/** One scripted answer. `{}` is the ordinary one. */
export interface Step {
  /** For this many requests. Default: 1. */
  times?: number
  /** Requests with another method pass the step by. */
  method?: string
  /** Ms before anything else happens. */
  delay?: number
  /** Ms that a keyed write takes while it holds its key, so that a repeat gets 409. */
  work?: number
  /** Answers with this, and does no work. */
  status?: number
  /** With `status`: JSON in place of the problem details. */
  body?: unknown
  /** `retry-after`, `ratelimit*` and `x-ratelimit-*` only. */
  headers?: Record<string, string>
  /** `cut` and `stall` do the work and send the headers first. `html` is a captive portal's 200. */
  fault?: 'hang' | 'cut' | 'stall' | 'expire' | 'html'
}

export interface Settings {
  /** What the providers make of the next charges. */
  payment: 'approve' | 'pending' | 'decline'
  /** Ms until a pending charge is paid. */
  settleAfter: number
  /** Ms that an export takes. */
  exportTime: number
  /** Ms that a new access token lasts. */
  tokenLifetime: number
  /** Ms for which a spent refresh cookie still works. It can only be shortened. */
  refreshGrace: number
  /** `tight` adds limits that a page can reach. */
  limits: 'normal' | 'tight'
  /** Leaves one tight limit on, so that a wide one can be reached. `all` leaves them all. */
  tightLimit: 'all' | 'total' | 'address' | 'quota'
  /** From 0 to 1. Scales the `capacity` limit. */
  health: number
  readOnly: boolean
  /** Damages some products, and adds a review with hostile markup. */
  badRecords: boolean
  /** Percent off each price. */
  discount: number
  deploy: 'current' | 'stale' | 'half-finished'
}

export const defaultSettings: Settings = {
  payment: 'approve',
  settleAfter: 3000,
  exportTime: 2000,
  tokenLifetime: 300_000,
  refreshGrace: 60_000,
  limits: 'normal',
  tightLimit: 'all',
  health: 1,
  readOnly: false,
  badRecords: false,
  discount: 0,
  deploy: 'current',
}

/** The ms for which `POST /storm/restart` takes the server away. */
export const restartTime = 2000

export const defaultFlags = {
  reviews: true,
  recommendations: true,
  deliveryEstimate: true,
  chat: true,
  expressCheckout: { rollout: 50 },
} satisfies Record<string, FlagRule>
export type FlagName = keyof typeof defaultFlags

export interface Storm {
  faults: Partial<Record<FaultTarget, Fault>>
  /** What is left of each script. */
  scripts: Partial<Record<Dependency, Step[]>>
  settings: Settings
}

export interface Counters {
  signIns: number
  /** Calls that reached the refresh route, and those of them that rotated the cookie. */
  refreshAttempts: number
  refreshes: number
  orders: number
  charges: number
  messages: number
  /** Keyed writes that got their stored answer. */
  replays: number
  /** Ms spent on `/lab/work`. */
  worked: number
  requests: Partial<Record<Dependency, number>>
}

export interface ReceivedRequest {
  /** Counts up from 1. */
  id: number
  /** Arrival, in ms since the epoch, with fractions. */
  at: number
  dependency: Dependency
  method: string
  /** Path and query, as sent. */
  url: string
  /** Credentials are replaced by a fingerprint, and cookies by their names. */
  headers: Record<string, string>
  /** Requests to this dependency that were under way, this one included. */
  inFlight: number
  outcome: 'running' | 'answered' | 'cut' | 'abandoned'
  status?: number
  duration?: number
  fault?: string
  /** Each Set-Cookie header without its value. */
  cookiesSet?: string[]
}
