// A shop's server as a process of its own, for the tests that kill or freeze it.
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@hono/node-server'
import pg from 'pg'
import { idempotent } from '../src/index.ts'
import { postgresStore } from '../src/postgres.ts'

const { url, port, timeout, work = 0 } = JSON.parse(process.argv[2])

const placeOrder = idempotent(
  async (request, { tx }) => {
    const { item } = await request.json()
    const { rows } = await tx.query('INSERT INTO orders (item) VALUES ($1) RETURNING id', [item])
    process.send('written')
    await sleep(work)
    return Response.json(rows[0], { status: 201 })
  },
  {
    store: postgresStore(new pg.Pool({ connectionString: url })),
    owner: () => 'customer',
    timeout,
    onError: () => undefined,
  },
)

serve({ fetch: (request) => placeOrder(request), hostname: '127.0.0.1', port }, () =>
  process.send('listening'),
)
process.on('disconnect', () => process.exit())
