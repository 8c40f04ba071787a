export { sleep, systemClock, type Clock } from './time/clock.ts'
export {
  BulkheadFullError,
  CircuitOpenError,
  RateLimitError,
  TimeoutError,
} from './policies/errors.ts'
export type { Context, Policy, Task } from './policies/policy.ts'

export { backoff, type Backoff, type BackoffOptions, type Jitter } from './policies/backoff.ts'
export type { BreakerStrategy } from './policies/breaker-strategy.ts'
export {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitBreakerOptions,
  type CircuitEvent,
  type CircuitState,
} from './policies/circuit-breaker.ts'
export { compose } from './policies/compose.ts'
export { retryBudget, type RetryBudget, type RetryBudgetOptions } from './policies/retry-budget.ts'
export { retry, type RetryEvent, type RetryOptions } from './policies/retry.ts'
export { timeout, type TimeoutEvent, type TimeoutOptions } from './policies/timeout.ts'

export { createCache } from './cache/cache.ts'
export type {
  Cache,
  CacheEntry,
  CacheEvent,
  CacheLoadOptions,
  CacheOptions,
  CacheResult,
  CacheSetOptions,
} from './cache/types.ts'
export { singleFlight, type SingleFlight, type SingleFlightOptions } from './work/single-flight.ts'

export {
  bulkhead,
  type Bulkhead,
  type BulkheadEvent,
  type BulkheadOptions,
} from './policies/bulkhead.ts'
export { rateLimit, type RateLimitEvent, type RateLimitOptions } from './policies/rate-limit.ts'
export { layered, type Layer } from './limiters/layered.ts'
export { fixedWindow, leakyBucket, slidingWindow, tokenBucket } from './limiters/models.ts'
export type {
  BucketOptions,
  LimitDecision,
  Limiter,
  LimiterOptions,
  LocalLimiter,
} from './limiters/types.ts'

export { createMonitor } from './monitor/monitor.ts'
export type {
  Alert,
  CallSample,
  DependencyMetrics,
  Incident,
  Metrics,
  Monitor,
  MonitorEvent,
  MonitorOptions,
  MonitorSnapshot,
  Objective,
} from './monitor/types.ts'

export { failover, type Failover, type FailoverOptions } from './policies/failover.ts'
export { failureRate, type FailureRateOptions } from './policies/failure-rate.ts'
export { fallback, type FallbackOptions } from './policies/fallback.ts'
export { hedge, type HedgeOptions } from './policies/hedge.ts'

export { batch, type BatchOptions } from './work/batch.ts'
export { debounce, latest, type Cancellable } from './work/latest.ts'
export { throttle } from './work/throttle.ts'

export { indexedDbStorage } from './outbox/storage/indexed-db-storage.ts'
export { memoryStorage } from './outbox/storage/memory-storage.ts'
export { createOutbox } from './outbox/outbox.ts'
export { OutboxError } from './outbox/error.ts'
export type {
  Outbox,
  OutboxEvent,
  OutboxItem,
  OutboxOptions,
  OutboxState,
  OutboxStorage,
} from './outbox/types.ts'

export {
  createFlags,
  type FlagEvent,
  type FlagRule,
  type Flags,
  type FlagsOptions,
} from './operations/flags.ts'
export {
  loadScript,
  type LoadScriptOptions,
  type ScriptEvent,
  type ScriptResult,
} from './operations/load-script.ts'
export {
  createLogger,
  type LogFields,
  type Logger,
  type LoggerOptions,
  type LogRecord,
} from './operations/logger.ts'
export { redact, type RedactOptions } from './operations/redact.ts'
