// One of several processes that share a limit. Prints how many of its calls were allowed.
import { once } from 'node:events'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import * as resilience from '../src/index.ts'
import { redisLimiter } from '../src/redis.ts'

const [url, library] = process.argv.slice(2)
const client = library === 'ioredis' ? new Redis(url) : await createClient({ url }).connect()
process.send('ready')
await once(process, 'message')

const allowed = {}
for (const model of ['fixedWindow', 'slidingWindow', 'tokenBucket', 'leakyBucket']) {
  const local = resilience[model]({ limit: 100, window: 1e13 })
  const limiter = redisLimiter(client, local, { prefix: 'shared', timeout: 50_000 })
  const decisions = await Promise.all(Array.from({ length: 80 }, () => limiter.take('key')))
  allowed[model] = decisions.filter((decision) => decision.allowed).length
}
process.send(allowed, () => process.exit())
