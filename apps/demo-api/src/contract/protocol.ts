export const apiVersion = 2

export const headerNames = {
  sandbox: 'x-sandbox',
  correlationId: 'x-correlation-id',
  idempotencyKey: 'idempotency-key',
  /** `true` on the stored answer to a repeated key. */
  replayed: 'idempotent-replayed',
  /** The ms for which the caller will still wait. */
  deadline: 'x-request-timeout',
  csrf: 'x-xsrf-token',
  apiKey: 'x-api-key',
  /** `read-only` while writes are refused, and otherwise `normal`. */
  serviceMode: 'x-service-mode',
} as const

export const csrfCookie = 'XSRF-TOKEN'

/** Public samples that show how integrations are limited. They grant nothing. */
export const demoApiKeys = { established: 'demo-established', new: 'demo-new' } as const

/** RFC 9457 problem details. */
export interface Problem {
  type: string
  title: string
  status: number
  detail: string
  instance: string
  code: string
  /** The reference to give to support. */
  correlationId: string
  errors?: { pointer: string; detail: string; code?: string }[]
  /** On a 429: the limit that refused, and the wait in seconds. */
  scope?: string
  retryAfter?: number
}

export const pageLimits = { default: 12, max: 50 } as const

export interface Page<Item> {
  items: Item[]
  page: number
  limit: number
  total: number
}

export interface Config {
  apiVersion: number
  /** Hard requirement. Missing in a half-finished deploy. */
  paymentProviders?: string[]
  /** Enhancement. Missing in a stale configuration. */
  chatScript?: string
}
