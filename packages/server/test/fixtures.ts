import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'
import { idempotent, memoryStore } from '../src/index.ts'
import { postgresStore } from '../src/postgres.ts'
import { sqliteStore } from '../src/sqlite.ts'

export function poolAt(connectionString, options = {}) {
  const pool = new pg.Pool({ connectionString, ...options })
  onTestFinished(() => pool.end())
  return pool
}

/** A schema of its own, with a table of orders. `url` leads into it. */
export async function shopOnPostgres({ server = inject('postgresUrl'), ...poolOptions } = {}) {
  const schema = `shop_${crypto.randomUUID().replaceAll('-', '')}`
  const url = `${server}?options=--search_path=${schema}`
  const pool = poolAt(url, poolOptions)
  await pool.query(`CREATE SCHEMA ${schema}; CREATE TABLE orders (id serial, item text)`)
  const items = async () =>
    (await pool.query('SELECT item FROM orders ORDER BY id')).rows.map(({ item }) => item)
  return { schema, url, pool, items }
}

export const insertOrder = (tx, item) => tx.query('INSERT INTO orders (item) VALUES ($1)', [item])

export function shopOnSqlite(path = ':memory:') {
  const db = new DatabaseSync(path)
  onTestFinished(() => db.close())
  db.exec('CREATE TABLE IF NOT EXISTS orders (item TEXT)')
  return {
    db,
    insert: (item) => db.prepare('INSERT INTO orders VALUES (?)').run(item),
    items: () =>
      db
        .prepare('SELECT item FROM orders')
        .all()
        .map(({ item }) => item),
  }
}

/** Each gives a store, what has been written, and a handler that writes an order and then responds. */
export const backEnds = {
  async postgres() {
    const { pool, items } = await shopOnPostgres()
    const ordering = (respond) => async (request, write) => {
      await insertOrder(write.tx, 'tent')
      return respond(request, write)
    }
    return { store: postgresStore(pool), items, ordering }
  },
  sqlite() {
    const { db, insert, items } = shopOnSqlite()
    const ordering = (respond) => (request, write) => (insert('tent'), respond(request, write))
    return { store: sqliteStore(db), items, ordering }
  },
  memory() {
    const written = []
    const ordering = (respond) => (request, write) => (
      write.tx.push('tent'),
      respond(request, write)
    )
    return { store: memoryStore(written), items: () => written, ordering }
  },
}

/** `idempotent` for the user in `x-user`, with its errors collected. */
export function guard(handler, options) {
  const errors = []
  const owner = (request) => request.headers.get('x-user')
  const send = idempotent(handler, { owner, onError: (error) => errors.push(error), ...options })
  return { send, errors }
}

export function post(key, { url = 'http://shop.test/orders', user = 'a', headers, ...init } = {}) {
  return new Request(url, {
    method: 'POST',
    body: '{"item":"tent"}',
    duplex: 'half',
    ...init,
    headers: { 'x-user': user, ...(key !== undefined && { 'idempotency-key': key }), ...headers },
  })
}

export const created = () => Response.json({ id: crypto.randomUUID() }, { status: 201 })

/** A response as a plain object. */
export async function read(answer) {
  const response = await answer
  const text = await response.text()
  const isJson = /json/.test(response.headers.get('content-type'))
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: isJson ? JSON.parse(text) : text,
    isReplay: response.headers.get('idempotent-replayed') === 'true',
  }
}

export const statusOf = async (answer) => (await answer).status

/** Lets a test hold a handler: the handler calls `pass`, and goes on after `open`. */
export function gate() {
  const [reached, opened] = [Promise.withResolvers(), Promise.withResolvers()]
  onTestFinished(() => opened.resolve())
  return {
    reached: reached.promise,
    open: opened.resolve,
    pass: () => (reached.resolve(), opened.promise),
  }
}
