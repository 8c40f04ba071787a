import { readFileSync } from 'node:fs'
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, serial, text } from 'drizzle-orm/pg-core'
import { describe, expect, it, vi } from 'vitest'
import {
  created,
  gate,
  guard,
  insertOrder,
  poolAt,
  post,
  read,
  shopOnPostgres,
  statusOf,
} from '../../../test/fixtures.ts'
import { createTableSql, postgresStore } from '../../postgres.ts'

const order = async (_, { tx, key }) => (await insertOrder(tx, key), created())
const keys = (count) => Array.from({ length: count }, (_, index) => `k${index}`)

async function shop(handler, { isolation, max, ...options } = {}) {
  const database = await shopOnPostgres({ max })
  const store = postgresStore(database.pool, { isolation })
  return { ...database, store, ...guard(handler, { store, ...options }) }
}

describe.each(['read committed', 'repeatable read', 'serializable'])('at %s', (isolation) => {
  it('runs the handler at that level', async () => {
    const level = async (_, { tx }) =>
      Response.json((await tx.query('SHOW transaction_isolation')).rows[0])
    const { send } = await shop(level, { isolation })
    for (const key of ['k', undefined]) {
      expect((await read(send(post(key)))).body).toEqual({ transaction_isolation: isolation })
    }
  })

  it('places one order for twenty equal requests at once', async () => {
    const { send, items, errors } = await shop(order, { isolation, max: 20 })
    const statuses = await Promise.all(keys(20).map(() => statusOf(send(post('k')))))
    expect(statuses.filter((status) => status !== 409 && status !== 201)).toEqual([])
    expect(await read(send(post('k')))).toMatchObject({ status: 201, isReplay: true })
    expect({ items: await items(), errors }).toEqual({ items: ['k'], errors: [] })
  })

  it('serves more requests than the pool has connections, with no clash between their keys', async () => {
    const { send, items, pool } = await shop(order, { isolation, max: 3 })
    const statuses = await Promise.all(keys(60).map((key) => statusOf(send(post(key)))))
    expect(statuses).toEqual(Array(60).fill(201))
    expect((await items()).sort()).toEqual(keys(60).sort())
    expect(pool.idleCount).toBe(pool.totalCount)
  })

  it('is guarded by the primary key where the lock was missed', async () => {
    const { reached, pass, open } = gate()
    const { send, pool, items } = await shop(async (...args) => (await pass(), order(...args)), {
      isolation,
    })
    const slow = statusOf(send(post('k')))
    await reached
    const fixture = readFileSync(
      new URL('../../../test/format-1.postgres.sql', import.meta.url),
      'utf8',
    )
    await pool.query(fixture.slice(fixture.indexOf('INSERT')))
    open()
    expect(await slow).toBe(409)
    expect(await items()).toEqual([])
  })
})

it('answers 409 to a serialization failure, also inside the error of an ORM, and then runs', async () => {
  const orders = pgTable('orders', { id: serial(), item: text() })
  const { reached, pass, open } = gate()
  async function rename(_, { tx, key }) {
    if (key === 'slow') await pass()
    return Response.json(await drizzle(tx).update(orders).set({ item: key }).returning())
  }
  const { send, pool, errors } = await shop(rename, { isolation: 'repeatable read' })
  await insertOrder(pool, 'tent')
  const slow = read(send(post('slow')))
  await reached
  await send(post('quick'))
  open()
  expect(await slow).toMatchObject({ status: 409, headers: { 'retry-after': '1' } })
  expect((await read(send(post('slow')))).body).toEqual([{ id: 1, item: 'slow' }])
  expect(errors).toEqual([])
})

it('answers 409 to the loser of a deadlock', async () => {
  const gates = { 1: gate(), 2: gate() }
  const { send } = await shop(async (_, { tx, key }) => {
    await tx.query('SELECT pg_advisory_xact_lock($1)', [key])
    await gates[key].pass()
    await tx.query('SELECT pg_advisory_xact_lock($1)', [3 - key])
    return created()
  })
  const statuses = Promise.all(['1', '2'].map((key) => statusOf(send(post(key)))))
  await Promise.all(Object.values(gates).map(({ reached }) => reached))
  for (const { open } of Object.values(gates)) open()
  expect((await statuses).sort()).toEqual([201, 409])
})

describe('after a statement has failed', () => {
  const failing =
    (status) =>
    async (_, { tx }) => {
      await insertOrder(tx, 'tent')
      await tx.query('SELECT 1 / 0').catch(() => undefined)
      return new Response('Done', { status })
    }

  it.each(['k', undefined])('turns a success into a 500, with the key %s', async (key) => {
    const { send, items, errors } = await shop(failing(201))
    expect(await statusOf(send(post(key)))).toBe(500)
    expect({ items: await items(), errors }).toMatchObject({
      items: [],
      errors: [{ code: '25P02' }],
    })
  })

  it('stores a refusal', async () => {
    const { send } = await shop(failing(422))
    await send(post('k'))
    expect(await read(send(post('k')))).toMatchObject({ status: 422, isReplay: true })
  })
})

describe('tx', () => {
  it.each([
    ['COMMIT', (tx) => tx.query('COMMIT')],
    ['a rollback', (tx) => tx.query({ text: ' rollback work' })],
    ["an ORM's transaction", (tx) => drizzle(tx).transaction(async () => undefined)],
  ])('refuses %s, which would part the write from its key', async (_, end) => {
    const { send, items, errors } = await shop(
      async (_, { tx }) => (await insertOrder(tx, 'tent'), await end(tx), created()),
    )
    expect(await statusOf(send(post('k')))).toBe(500)
    expect((errors[0].cause ?? errors[0]).message).toContain('in a transaction already')
    expect(await items()).toEqual([])
  })

  it('takes savepoints', async () => {
    const { send, items } = await shop(async (request, write) => {
      await write.tx.query('SAVEPOINT mine')
      await insertOrder(write.tx, 'undone')
      await write.tx.query('ROLLBACK TO SAVEPOINT mine')
      return order(request, write)
    })
    await send(post('k'))
    expect(await items()).toEqual(['k'])
  })

  it('cannot be used after its request', async () => {
    const handler = vi.fn(created)
    const { send } = await shop(handler)
    await send(post('k'))
    await expect(insertOrder(handler.mock.calls[0][1].tx, 'late')).rejects.toThrow('had ended')
  })
})

it('takes no connection while a body is still arriving', async () => {
  const { reached, pass, open } = gate()
  const { send } = await shop(order, { max: 1 })
  const body = new ReadableStream(
    { pull: (out) => pass().then(() => out.close()) },
    { highWaterMark: 0 },
  )
  const slow = statusOf(send(post('slow', { body })))
  await reached
  expect(await statusOf(send(post('quick')))).toBe(201)
  open()
  expect(await slow).toBe(201)
})

it('stops waiting for a connection after the timeout, and gives it back when it comes', async () => {
  const { send, pool, items } = await shop(order, { max: 1, timeout: 50 })
  const taken = await pool.connect()
  expect(await statusOf(send(post('k')))).toBe(500)
  taken.release()
  expect(await items()).toEqual([])
})

it('ends a statement that outlasts the timeout, and leaves no setting behind', async () => {
  const handler = vi
    .fn(order)
    .mockImplementationOnce((_, { tx }) => tx.query('SELECT pg_sleep(600)'))
  const { send, pool } = await shop(handler, { max: 1, timeout: 1000 })
  expect(await statusOf(send(post('k')))).toBe(500)
  await expect.poll(() => statusOf(send(post('k')))).toBe(201)
  expect((await pool.query('SHOW statement_timeout')).rows).toEqual([{ statement_timeout: '0' }])
})

describe('the table', () => {
  it('is made once when many processes start together', async () => {
    const { url } = await shopOnPostgres()
    const stores = keys(8).map(() => postgresStore(poolAt(url)))
    const answers = stores.map((store, index) =>
      statusOf(guard(order, { store }).send(post(`${index}`))),
    )
    expect(await Promise.all(answers)).toEqual(Array(8).fill(201))
  })

  it('can be made beforehand, for a role that may not', async () => {
    const { url, pool, schema } = await shopOnPostgres()
    await pool.query(`CREATE ROLE ${schema} LOGIN; GRANT USAGE ON SCHEMA ${schema} TO ${schema}`)
    const store = postgresStore(poolAt(url.replace('postgres@', `${schema}@`)))
    const { send, errors } = guard(created, { store })
    expect(await statusOf(send(post('k')))).toBe(500)
    expect(errors[0].message).toContain('permission denied')

    await pool.query(
      `${createTableSql} GRANT SELECT, INSERT, UPDATE, DELETE ON seawall_idempotency_keys TO ${schema}`,
    )
    expect(await statusOf(send(post('k')))).toBe(201)
    expect(await store.prune()).toBe(0)
  })

  it('replays a key of format 1', async () => {
    const { send, pool } = await shop(order)
    await pool.query(
      readFileSync(new URL('../../../test/format-1.postgres.sql', import.meta.url), 'utf8'),
    )
    expect(await read(send(post('k')))).toMatchObject({
      status: 201,
      body: { id: 1 },
      isReplay: true,
    })
  })

  it('is pruned in batches, each in its own transaction', async () => {
    const { send, pool, store } = await shop(created, { ttl: 1 })
    for (const key of keys(7)) await send(post(key))
    await pool.query(`
      SELECT pg_sleep(0.002);
      CREATE TABLE deletions AS SELECT txid_current() LIMIT 0;
      CREATE RULE watch AS ON DELETE TO seawall_idempotency_keys
        DO ALSO INSERT INTO deletions SELECT txid_current() WHERE old.id IS NOT NULL`)
    await store.prune({ batchSize: 3 })
    const { rows } = await pool.query(
      'SELECT count(*)::int FROM deletions GROUP BY txid_current ORDER BY txid_current',
    )
    expect(rows).toEqual([{ count: 3 }, { count: 3 }, { count: 1 }])
  })
})

it('refuses an isolation level that it does not know', () => {
  expect(() => postgresStore({}, { isolation: 'serializable; DROP TABLE orders' })).toThrow(
    'must be one of',
  )
})
