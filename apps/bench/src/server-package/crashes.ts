import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { startRedis } from '@seawall/test-support/node'
import { printTable } from '../report.ts'
import { createShop, startHost, type Host, type HostSettings } from './start-host.ts'

const orders = 2000
const msBetweenOrders = 6
const work = 20
/** An order is stuck if it is not confirmed this long after the last kill. */
const patience = 8000

/** One customer, with Seawall's client on its defaults. After a failed call they try the other host. */
async function isConfirmed(hosts: Host[], index: number, signal: AbortSignal): Promise<boolean> {
  const api = createClient({ interceptors: recommended() })
  const item = `order-${index}`
  for (let press = index; !signal.aborted; press++) {
    try {
      const { url } = hosts[press % hosts.length]!
      await api.post(`${url}/orders`, { item }, { idempotencyKey: item, signal })
      return true
    } catch {
      await sleep(250)
    }
  }
  return false
}

/** Resolves to the number of kills. */
async function keepKilling(hosts: Host[], until: AbortSignal): Promise<number> {
  let kills = 0
  await sleep(1000)
  while (!until.aborted) {
    const host = hosts[kills++ % hosts.length]!
    await host.kill()
    await Promise.all([host.start(), sleep(1000)])
  }
  return kills
}

async function run(
  server: string,
  settings: Pick<HostSettings, 'guard' | 'redisUrl'>,
): Promise<number[]> {
  const { databaseUrl, pool } = await createShop(server, `crashes_${settings.guard}`)
  const hosts = await Promise.all([0, 1].map(() => startHost({ ...settings, databaseUrl, work })))
  try {
    const killing = keepKilling(hosts, AbortSignal.timeout(orders * msBetweenOrders))
    const controller = new AbortController()
    const giveUp = controller.signal
    setMaxListeners(orders, giveUp)
    void killing.then(() => setTimeout(() => controller.abort(), patience).unref())
    const confirmed = await Promise.all(
      Array.from({ length: orders }, (_, index) =>
        sleep(index * msBetweenOrders).then(() => isConfirmed(hosts, index, giveUp)),
      ),
    )
    const { rows } = await pool.query<{ item: string }>('SELECT item FROM orders')
    const stored = new Set(rows.map(({ item }) => item))
    const stuck = confirmed.filter((isDone) => !isDone).length
    const lost = confirmed.filter((isDone, index) => isDone && !stored.has(`order-${index}`)).length
    return [await killing, stuck, rows.length - stored.size, lost]
  } finally {
    await Promise.all([pool.end(), ...hosts.map((host) => host.kill())])
  }
}

export async function crashes(server: string): Promise<void> {
  const redis = await startRedis()
  try {
    const rows = [
      ['`@seawall/server` on Postgres', ...(await run(server, { guard: 'seawall' }))],
      [
        '`@node-idempotency` on Redis',
        ...(await run(server, { guard: 'peer', redisUrl: redis.url })),
      ],
    ]
    printTable(
      `${orders} orders under kill -9`,
      ['Guard', 'Kills', 'Stuck', 'Doubled', 'Lost'],
      rows,
    )
  } finally {
    await redis.stop()
  }
}
