import { fork } from 'node:child_process'
import { once } from 'node:events'
import { startRedis } from '@seawall/test-support/node'
import { Redis } from 'ioredis'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { fixedWindow, layered, leakyBucket, slidingWindow, tokenBucket } from '../index.ts'
import { redisLimiter } from '../redis.ts'

let redis = await startRedis()
const client = new Redis(redis.url, { enableOfflineQueue: false, retryStrategy: () => 20 })
client.on('error', () => undefined)
await once(client, 'ready')
afterAll(async () => {
  client.disconnect()
  await redis.stop()
})
const window = 1e13
const patient = { timeout: 50_000 }

it('holds four processes, on both client libraries, to one limit', async () => {
  const workers = ['ioredis', 'redis', 'ioredis', 'redis'].map((library) =>
    fork(new URL('../../test/redis-worker.ts', import.meta.url), [redis.url, library], {
      execArgv: [],
    }),
  )
  onTestFinished(() => workers.forEach((worker) => worker.kill()))
  await Promise.all(workers.map((worker) => once(worker, 'message')))
  const counts = await Promise.all(
    workers.map((worker) => worker.send('go') && once(worker, 'message')),
  )
  const totals = Object.keys(counts[0][0]).map((model) =>
    counts.reduce((sum, [own]) => sum + own[model], 0),
  )
  expect(totals).toEqual([100, 100, 100, 100])
})

it('decides as the local limiter does, across weights and layers', async () => {
  const make = () =>
    layered({
      user: { limiter: tokenBucket({ limit: 4, window }), key: (user) => user },
      soft: { limiter: fixedWindow({ limit: 2, window }), soft: true },
      total: { limiter: slidingWindow({ limit: 9, window }) },
    })
  const local = make()
  const shared = redisLimiter(client, make(), { prefix: 'same', whenDown: 'refuse', ...patient })
  const gist = ({ allowed, remaining, scope, delay }) => ({ allowed, remaining, scope, delay })
  for (const [user, weight] of [
    ['a', 2],
    ['a', 1.5],
    ['a', 1],
    ['b', 2],
    ['b', 2],
    ['c', 2],
    ['c', 1],
  ]) {
    expect(gist(await shared.peek(user, weight))).toEqual(gist(local.peek(user, weight)))
    expect(gist(await shared.take(user, weight))).toEqual(gist(local.take(user, weight)))
  }
})

it.each([fixedWindow, slidingWindow, tokenBucket, leakyBucket])(
  'lets keys expire (%o)',
  async (model) => {
    const prefix = `brief-${model.name}`
    const limiter = redisLimiter(client, model({ limit: 1, window: 50 }), { prefix, ...patient })
    expect((await limiter.take()).remaining).toBe(0)
    await expect.poll(() => client.keys(`${prefix}*`)).toEqual([])
    expect((await limiter.take()).allowed).toBe(true)
  },
)

it('gives up on a Redis that does not answer', async () => {
  const silent = { sendCommand: () => new Promise(() => undefined) }
  const options = { prefix: 'silent', timeout: 5, whenDown: 'refuse' }
  expect((await redisLimiter(silent, fixedWindow({ limit: 1 }), options).take()).allowed).toBe(
    false,
  )
})

it('does as whenDown says while Redis is down, and returns to it after a restart', async () => {
  const events = []
  const onEvent = ({ type }) => events.push(type)
  const limiters = ['local', 'allow', 'refuse'].map((whenDown) =>
    redisLimiter(client, tokenBucket({ limit: 2, window }), {
      prefix: whenDown,
      whenDown,
      downFor: 1,
      onEvent,
      ...patient,
    }),
  )
  await limiters[2].take()
  const closed = once(client, 'close').catch(String)
  await redis.stop()
  await closed
  const answers = []
  for (const limiter of limiters) {
    for (let call = 0; call < 3; call++) answers.push(+(await limiter.take()).allowed)
  }
  expect(answers.join('')).toBe('110111000')

  redis = await startRedis(redis.port)
  await expect.poll(async () => (await limiters[2].take()).allowed).toBe(true)
  expect(events).toEqual(['down', 'down', 'down', 'up'])
})
