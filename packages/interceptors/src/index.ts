export { createSession } from './auth/session/create-session.ts'
export { sessionBridge, type SessionBridge } from './auth/session/session-bridge.ts'
export type {
  OAuthTokens,
  Session,
  SessionOptions,
  SessionStatus,
  Tokens,
} from './auth/session/types.ts'
export type { TokenSource } from './auth/token-source.ts'
export { withAuth, type AuthInterceptor, type AuthOptions } from './auth/with-auth.ts'
export { withCsrf, type CsrfOptions } from './auth/with-csrf.ts'
export { contextKeys, type Identity } from './context-keys.ts'
export type { CallEvent, CallEvents, WaitReason } from './observing/events.ts'
export type { Inspector } from './observing/inspector.ts'
export { withCorrelation, type CorrelationOptions } from './observing/with-correlation.ts'
export { withErrorHandlers, type ErrorHandlers } from './observing/with-error-handlers.ts'
export { withLogging, type HttpLogEvent, type LoggingOptions } from './observing/with-logging.ts'
export { withMonitor } from './observing/with-monitor.ts'
export { recommended, type RecommendedOptions } from './recommended.ts'
export {
  withBreaker,
  type BreakerInterceptor,
  type BreakerOptions,
} from './recovery/breaker/with-breaker.ts'
export { connectionOf, type ConnectionSource } from './recovery/breaker/connection.ts'
export type {
  CallHealth,
  Connection,
  DestinationHealth,
  HealthContext,
  HealthInterceptor,
  HealthState,
} from './recovery/breaker/types.ts'
export type { CallRetryOptions, RetryOptions } from './recovery/retry/options.ts'
export { withRetry } from './recovery/retry/with-retry.ts'
export { withRateLimit, type RateLimitOptions } from './recovery/cooldowns/with-rate-limit.ts'
export { withDeadlineHeader, type DeadlineHeaderOptions } from './recovery/with-deadline-header.ts'
export { withIdempotency, type IdempotencyOptions } from './writes/with-idempotency.ts'
export { withPolicy } from './recovery/with-policy.ts'
export type { CamelKeys, SnakeKeys } from './shaping/case/types.ts'
export { withCaseConversion, type CaseConversionOptions } from './shaping/with-case-conversion.ts'
export { withEnvelope, type EnvelopeOptions } from './shaping/with-envelope.ts'
export type {
  CacheEntryInfo,
  CacheInfo,
  CacheInterceptor,
  CacheOptions,
  CacheStorage,
  CallCacheOptions,
} from './sharing/cache/types.ts'
export { withCache } from './sharing/cache/with-cache.ts'
export { requestKey } from './sharing/request-key.ts'
export { withDedupe, type DedupeOptions } from './sharing/with-dedupe.ts'
