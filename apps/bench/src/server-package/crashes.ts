import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { startRedis } from '@seawall/test-support/node'
import { printTable } from '../report.ts'
import { createShop, startHost, type Host, type HostSettings } from './start-host.ts'

const kills = 10
const ordersPerKill = 200
const orders = kills * ordersPerKill
const msBetweenOrders = 5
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

/** Kills a host in the middle of each second's orders. Resolves to whether each was confirmed. */
async function orderUnderKills(hosts: Host[]): Promise<boolean[]> {
  const giveUp = new AbortController()
  setMaxListeners(orders, giveUp.signal)
  const calls: Promise<boolean>[] = []
  for (let kill = 0; kill < kills; kill++) {
    const host = hosts[kill % hosts.length]!
    let restarted: Promise<void> | undefined
    for (let count = 0; count < ordersPerKill; count++) {
      if (count === ordersPerKill / 2) restarted = host.kill().then(host.start)
      calls.push(isConfirmed(hosts, calls.length, giveUp.signal))
      await sleep(msBetweenOrders)
    }
    await restarted
  }
  setTimeout(() => giveUp.abort(), patience).unref()
  return Promise.all(calls)
}

async function run(
  server: string,
  settings: Pick<HostSettings, 'guard' | 'redisUrl'>,
): Promise<number[]> {
  const { databaseUrl, pool } = await createShop(server, `crashes_${settings.guard}`)
  const hosts = await Promise.all([0, 1].map(() => startHost({ ...settings, databaseUrl, work })))
  try {
    const confirmed = await orderUnderKills(hosts)
    const { rows } = await pool.query<{ item: string }>('SELECT item FROM orders')
    const stored = new Set(rows.map(({ item }) => item))
    const stuck = confirmed.filter((isDone) => !isDone).length
    const lost = confirmed.filter((isDone, index) => isDone && !stored.has(`order-${index}`)).length
    return [stuck, rows.length - stored.size, lost]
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
    printTable(`${orders} orders under ${kills} kills`, ['Guard', 'Stuck', 'Doubled', 'Lost'], rows)
  } finally {
    await redis.stop()
  }
}
