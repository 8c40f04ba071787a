export { sleep, type Clock } from './core/clock.ts'
export { BulkheadFullError, CircuitOpenError, RateLimitError, TimeoutError } from './core/errors.ts'
export type { Context, Policy, Task } from './core/policy.ts'

export type { Jitter } from './policies/backoff.ts'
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
