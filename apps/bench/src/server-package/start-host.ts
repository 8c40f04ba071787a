import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { freePort } from '@seawall/test-support/node'
import pg from 'pg'

export interface HostSettings {
  /** `none` has a web Request and Response, as a guarded handler does. `bare` has Express's own. */
  guard: 'bare' | 'none' | 'seawall' | 'peer'
  databaseUrl: string
  redisUrl?: string
  /** The ms that an order takes after its insert. */
  work?: number
}

export interface Host {
  url: string
  start: () => Promise<void>
  kill: () => Promise<void>
}

/** Makes a schema with a table of orders. The caller ends the pool. */
export async function createShop(
  server: string,
  schema: string,
): Promise<{ databaseUrl: string; pool: pg.Pool }> {
  const databaseUrl = `${server}?options=--search_path=${schema}`
  const pool = new pg.Pool({ connectionString: databaseUrl })
  await pool.query(
    `CREATE SCHEMA ${schema}; CREATE TABLE orders (id serial PRIMARY KEY, item text)`,
  )
  return { databaseUrl, pool }
}

export async function startHost(settings: HostSettings): Promise<Host> {
  const port = await freePort()
  let child: ChildProcess

  async function start(): Promise<void> {
    child = fork(join(import.meta.dirname, 'host.ts'), [JSON.stringify({ ...settings, port })])
    await new Promise((resolve, reject) => {
      child
        .once('message', resolve)
        .once('exit', () => reject(new Error('The host did not start.')))
    })
  }

  await start()
  return {
    url: `http://127.0.0.1:${port}`,
    start,
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
}
