export {
  redisLimiter,
  type RedisClient,
  type RedisLimiterOptions,
  type SharedLimiter,
} from './limiters/redis-limiter.ts'
