// The shop's server, as a process of its own: one insert, behind each kind of guard.
import { setTimeout as sleep } from 'node:timers/promises'
import { Idempotency, IdempotencyError } from '@node-idempotency/core'
import { RedisStorageAdapter } from '@node-idempotency/storage-adapter-redis'
import { idempotent } from '@seawall/server'
import { toExpress } from '@seawall/server/express'
import { postgresStore } from '@seawall/server/postgres'
import express, { type RequestHandler } from 'express'
import pg from 'pg'
import type { HostSettings } from './start-host.ts'

const { guard, port, databaseUrl, redisUrl, work } = JSON.parse(
  process.argv[2]!,
) as HostSettings & { port: number }
const pool = new pg.Pool({ connectionString: databaseUrl })

async function insertOrder(tx: pg.PoolClient, input: unknown): Promise<unknown> {
  const { item } = input as { item: string }
  const { rows } = await tx.query('INSERT INTO orders (item) VALUES ($1) RETURNING *', [item])
  if (work) await sleep(work)
  return rows[0]
}

async function inTransaction(input: unknown): Promise<unknown> {
  const client = await pool.connect()
  try {
    await client.query('BEGIN')
    const order = await insertOrder(client, input)
    await client.query('COMMIT')
    return order
  } finally {
    client.release()
  }
}

const routes: Record<HostSettings['guard'], () => RequestHandler | Promise<RequestHandler>> = {
  bare: () => async (req, res) => void res.status(201).json(await inTransaction(req.body)),

  none: () =>
    toExpress(async (request) =>
      Response.json(await inTransaction(await request.json()), { status: 201 }),
    ),

  seawall: () =>
    toExpress(
      idempotent(
        async (request, { tx }) =>
          Response.json(await insertOrder(tx, await request.json()), { status: 201 }),
        { store: postgresStore(pool), owner: () => 'customer' },
      ),
    ),

  async peer() {
    const storage = new RedisStorageAdapter({ url: redisUrl })
    await storage.connect()
    const idempotency = new Idempotency(storage)
    return async ({ method, path, headers, body: input }, res) => {
      const request = { method, path, headers, body: input as Record<string, unknown> }
      try {
        const stored = await idempotency.onRequest(request)
        const body = stored?.body ?? (await inTransaction(input))
        if (!stored) await idempotency.onResponse(request, { body })
        res.status(201).json(body)
      } catch (error) {
        if (!(error instanceof IdempotencyError)) throw error
        res.status(409).set('retry-after', '1').end()
      }
    }
  },
}

express()
  .post('/orders', express.json(), await routes[guard]())
  .listen(port, '127.0.0.1', () => process.send!('listening'))
process.on('disconnect', () => process.exit())
