export type { RedisClient } from './limiters/redis-client.ts'
export {
  redisLimiter,
  type RedisLimiterOptions,
  type SharedLimiter,
} from './limiters/redis-limiter.ts'
