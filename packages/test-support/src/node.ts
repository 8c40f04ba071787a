export { launchChromium, servePage } from './page.ts'
export { startPostgres, type Postgres } from './postgres.ts'
export { startRedis } from './redis.ts'
export { freePort, readBody, serve, type Loopback } from './serve.ts'
