import { randomUUID } from 'node:crypto'
import { createTableSql, postgresStore } from '@seawall/server/postgres'
import type { Pool } from 'pg'
import { request } from 'undici'
import { race, repeated } from '../measure.ts'
import { printTable } from '../report.ts'
import { createShop, startHost, type Host } from './start-host.ts'

/** Many short turns, so that whatever else the machine does falls on all alike. */
const count = 200
const rounds = 49
const atATime = 20
const plain = 'None: the same handler in a plain transaction'

/** One in ten has expired. */
const storeMillionKeys = `${createTableSql}
  INSERT INTO seawall_idempotency_keys
  SELECT sha256(n::text::bytea), 'customer', md5(n::text), 1, encode(sha256(n::text::bytea), 'hex'), 201,
    '[["content-type","application/json"]]', '{"id":1,"item":"tent"}',
    now() + (n - 100000) * interval '1 second' + interval '1 hour' * sign(n - 100000.5)
  FROM generate_series(1, 1000000) AS n;
  ANALYZE seawall_idempotency_keys`

async function order({ url }: Host): Promise<void> {
  const { statusCode, body } = await request(`${url}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': randomUUID() },
    body: '{"item":"tent"}',
  })
  await body.dump()
  if (statusCode !== 201) throw new Error(`An order got ${statusCode}.`)
}

async function timePrune(pool: Pool): Promise<void> {
  const started = performance.now()
  const deleted = await postgresStore(pool).prune()
  const ms = Math.round(performance.now() - started)
  console.log(`\nprune() deleted ${deleted} of a million keys in ${ms} ms, 1,000 at a time.`)
}

export async function inserts(server: string): Promise<void> {
  const [empty, full] = [await createShop(server, 'no_keys'), await createShop(server, 'many_keys')]
  await full.pool.query(storeMillionKeys)
  await full.pool.query('CHECKPOINT')
  const hosts = {
    'None, and no web `Request` either': await startHost({
      guard: 'bare',
      databaseUrl: empty.databaseUrl,
    }),
    [plain]: await startHost({ guard: 'none', databaseUrl: empty.databaseUrl }),
    '`idempotent`': await startHost({ guard: 'seawall', databaseUrl: empty.databaseUrl }),
    '`idempotent`, with a million keys stored': await startHost({
      guard: 'seawall',
      databaseUrl: full.databaseUrl,
    }),
  }
  try {
    const contenders = Object.entries(hosts).map(
      ([name, host]) => [name, repeated(count, () => order(host), atATime)] as const,
    )
    const times = await race(Object.fromEntries(contenders), rounds)
    const rows = Object.entries(times).map(([name, ms]) => [
      name,
      Math.round((count / ms) * 1000).toLocaleString('en'),
      (times[plain]! / ms).toFixed(2),
    ])
    printTable('One insert on Postgres', ['Guard', 'Requests a second', 'Against plain'], rows)
    await timePrune(full.pool)
  } finally {
    await Promise.all(Object.values(hosts).map((host) => host.kill()))
    await Promise.all([empty.pool.end(), full.pool.end()])
  }
}
