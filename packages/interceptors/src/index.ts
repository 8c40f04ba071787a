export type {
  CacheInfo,
  CacheInterceptor,
  CacheOptions,
  CallCacheOptions,
} from './sharing/cache/types.ts'
export type { CamelKeys, SnakeKeys } from './shaping/case/types.ts'
export { recommended, type RecommendedOptions } from './recommended.ts'
export { createSession } from './auth/session/create-session.ts'
export type { Session, SessionOptions, SessionStatus, Tokens } from './auth/session/types.ts'
export { withAuth, type AuthOptions, type TokenSource } from './auth/with-auth.ts'
export {
  withBreaker,
  type BreakerInterceptor,
  type BreakerOptions,
} from './recovery/with-breaker.ts'
export { withCache } from './sharing/with-cache.ts'
export { withCaseConversion, type CaseConversionOptions } from './shaping/with-case-conversion.ts'
export { withCorrelation, type CorrelationOptions } from './observing/with-correlation.ts'
export { withCsrf, type CsrfOptions } from './auth/with-csrf.ts'
export { withDeadlineHeader, type DeadlineHeaderOptions } from './recovery/with-deadline-header.ts'
export { withDedupe, type DedupeOptions } from './sharing/with-dedupe.ts'
export { withEnvelope, type EnvelopeOptions } from './shaping/with-envelope.ts'
export { withErrorHandlers, type ErrorHandlers } from './observing/with-error-handlers.ts'
export { withIdempotency, type IdempotencyOptions } from './recovery/with-idempotency.ts'
export { withLogging, type HttpLogEvent, type LoggingOptions } from './observing/with-logging.ts'
export { withMonitor } from './observing/with-monitor.ts'
export { withPolicy } from './recovery/with-policy.ts'
export { withRateLimit, type RateLimitOptions } from './recovery/with-rate-limit.ts'
export { withRetry, type CallRetryOptions, type RetryOptions } from './recovery/with-retry.ts'
