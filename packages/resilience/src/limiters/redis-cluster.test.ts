import { Cluster } from 'ioredis'
import { createCluster } from 'redis'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { startCluster } from '../../test/redis-cluster.ts'
import { fixedWindow, layered, tokenBucket } from '../index.ts'
import { redisLimiter } from '../redis.ts'

const { nodes, stop } = await startCluster()
afterAll(stop)
const window = 1e13

const connect = {
  ioredis() {
    const client = new Cluster([{ host: '127.0.0.1', port: nodes[0].port }])
    onTestFinished(() => client.disconnect())
    return client
  },
  async 'node-redis'() {
    const client = await createCluster({ rootNodes: [{ url: nodes[0].url }] }).connect()
    onTestFinished(() => client.destroy())
    return client
  },
}

const limiters = {
  'one limit': () => fixedWindow({ limit: 10, window }),
  layers: () =>
    layered({
      user: { limiter: tokenBucket({ limit: 10, window }), key: (user) => user },
      total: { limiter: fixedWindow({ limit: 1000, window }) },
    }),
}

describe.each(Object.keys(connect))('with %s', (library) => {
  it.each([
    ['one limit', 'plain'],
    ['layers', 'plain'],
    ['layers', '{tagged}'],
  ])('three instances keep %s exactly, under the prefix %s', async (kind, name) => {
    const client = await connect[library]()
    const options = { prefix: `${name}:${library}`, timeout: 50_000 }
    const instances = [1, 2, 3].map(() => redisLimiter(client, limiters[kind](), options))
    const passed = []
    for (const user of ['a', 'b', 'c', '{d}']) {
      const takes = Array.from({ length: 30 }, (_, call) => instances[call % 3].take(user))
      passed.push((await Promise.all(takes)).filter(({ allowed }) => allowed).length)
    }
    expect(passed).toEqual([10, 10, 10, 10])
  })
})

it('refuses a client for one server, and what is no client', async () => {
  const limiter = redisLimiter(nodes[0].admin, limiters.layers(), {
    prefix: 'single',
    timeout: 50_000,
  })
  await expect(limiter.take('a')).rejects.toThrow(/cluster client/)
  expect(() => redisLimiter({}, limiters.layers(), { prefix: 'none' })).toThrow(/client must be/)
})
