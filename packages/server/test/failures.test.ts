import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { freePort, startPostgres } from '@seawall/test-support/node'
import { expect, it, onTestFinished } from 'vitest'
import { post, read, shopOnPostgres, statusOf } from './fixtures.ts'

async function startHost(settings) {
  const port = await freePort()
  let child

  async function start() {
    child = fork(
      join(import.meta.dirname, 'order-server.ts'),
      [JSON.stringify({ ...settings, port })],
      { execArgv: [] },
    )
    await once(child, 'message')
  }
  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'exit')
  }
  onTestFinished(kill)
  await start()

  const url = `http://127.0.0.1:${port}`
  return {
    url,
    start,
    kill,
    signal: (name) => child.kill(name),
    /** Resolves when a handler has written its order, and has not committed it. */
    written: () => once(child, 'message'),
    send: (key) => fetch(post(key, { url })),
  }
}

/** Customers who order until told to stop. One whose call fails presses the button again. */
function keepOrdering(hosts, customers) {
  const placed = new Map()
  let [count, isOpen] = [0, true]

  async function customer(index) {
    const clients = hosts.map(({ url }) =>
      createClient({ baseURL: url, interceptors: recommended() }),
    )
    while (isOpen) {
      const item = `order-${count++}`
      let press = index
      const order = () =>
        clients[press++ % clients.length].post('/orders', { item }, { idempotencyKey: item })
      await expect
        .poll(async () => placed.set(item, (await order()).id), { timeout: 40_000 })
        .toBeDefined()
    }
  }
  const running = Promise.all(Array.from({ length: customers }, (_, index) => customer(index)))
  return async () => {
    isOpen = false
    await running
    return placed
  }
}

async function expectEachOnce(pool, placed) {
  const { rows } = await pool.query('SELECT item, id FROM orders')
  expect(rows).toHaveLength(placed.size)
  expect(new Map(rows.map(({ item, id }) => [item, id]))).toEqual(placed)
}

it('doubles, loses and wedges no order while two processes are killed in turn', async () => {
  const { url, pool } = await shopOnPostgres()
  const hosts = await Promise.all([0, 1].map(() => startHost({ url, work: 5 })))
  const stop = keepOrdering(hosts, 16)
  for (const host of [...hosts, ...hosts]) {
    for (let writes = 0; writes < 25; writes++) await host.written()
    await host.kill()
    await host.start()
  }
  const placed = await stop()
  await expectEachOnce(pool, placed)
  // A number that an order took and did not keep shows that a kill met an open transaction.
  expect(Math.max(...placed.values())).toBeGreaterThan(placed.size)
})

it('doubles, loses and wedges no order when Postgres restarts, and the host lives on', async () => {
  const postgres = await startPostgres()
  onTestFinished(postgres.stop)
  const { url, pool } = await shopOnPostgres({ server: postgres.url })
  pool.on('error', () => undefined)
  const host = await startHost({ url, work: 5 })
  const first = await read(host.send('before'))
  const stop = keepOrdering([host], 6)
  for (let writes = 0; writes < 25; writes++) await host.written()
  await postgres.restart()
  await host.written()
  const placed = await stop()

  expect(await read(host.send('before'))).toMatchObject({ body: first.body, isReplay: true })
  await expectEachOnce(pool, placed.set('tent', first.body.id))
})

it('lets the key of a frozen host go after the timeout, and that host commits nothing later', async () => {
  const { url, items } = await shopOnPostgres()
  const [frozen, healthy] = await Promise.all([
    startHost({ url, timeout: 3000, work: 2000 }),
    startHost({ url }),
  ])
  const written = frozen.written()
  const late = statusOf(frozen.send('k'))
  await written
  frozen.signal('SIGSTOP')

  expect(await statusOf(healthy.send('k'))).toBe(409)
  await expect.poll(() => statusOf(healthy.send('k')), { interval: 100 }).toBe(201)
  frozen.signal('SIGCONT')
  expect(await late).toBe(500)
  expect(await read(frozen.send('k'))).toMatchObject({ status: 201, isReplay: true })
  expect(await items()).toEqual(['tent'])
})
