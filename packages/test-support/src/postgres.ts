import { execFile, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { chown, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from './serve.ts'
import { findPostgres } from './tools.ts'

export interface Postgres {
  /** Of the database `postgres`, for a superuser who needs no password. */
  url: string
  /** Ends the server as a crash would, and starts it again on the same port and data. */
  restart: () => Promise<void>
  /** Ends the server, and deletes its data. */
  stop: () => Promise<void>
}

const run = promisify(execFile)

/** Postgres refuses to run as root. */
async function ordinaryUser(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined
  const idOf = async (flag: string): Promise<number> =>
    Number((await run('id', [flag, 'nobody'])).stdout)
  return { uid: await idOf('-u'), gid: await idOf('-g') }
}

function untilReady(server: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = ''
    function read(chunk: Buffer): void {
      log += chunk.toString()
      if (!log.includes('ready to accept connections')) return
      server.stderr?.off('data', read).resume()
      resolve()
    }
    server.on('error', reject)
    server.on('exit', () => reject(new Error(`Postgres did not start:\n${log}`)))
    server.stderr?.on('data', read)
  })
}

/**
 * Starts a Postgres of its own, on loopback and in a temporary folder. `settings` are the
 * server's. By default it does not wait for the disk, which only a loss of power would show.
 */
export async function startPostgres(settings: Record<string, string> = {}): Promise<Postgres> {
  const programs = findPostgres()
  if (!programs) throw new Error('Postgres is not installed. Run node scripts/ensure-tools.ts.')
  const [data, port, user] = await Promise.all([
    mkdtemp(join(tmpdir(), 'seawall-postgres-')),
    freePort(),
    ordinaryUser(),
  ])
  if (user) await chown(data, user.uid, user.gid)
  const options = {
    ...user,
    cwd: data,
    env: { ...process.env, LC_ALL: 'C' },
  } satisfies SpawnOptions
  const initFlags = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-sync']
  await run(join(programs, 'initdb'), [...initFlags, data], options)

  const all = {
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    fsync: 'off',
    ...settings,
  }
  const flags = Object.entries(all).map(([name, value]) => `--${name}=${value}`)
  let server: ChildProcess

  async function start(): Promise<void> {
    server = spawn(join(programs!, 'postgres'), ['-D', data, ...flags], {
      ...options,
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    await untilReady(server)
  }

  /** SIGQUIT ends every connection at once, with no checkpoint. */
  async function end(): Promise<void> {
    if (server.kill('SIGQUIT')) await once(server, 'exit')
  }

  await start()
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async restart() {
      await end()
      await start()
    },
    async stop() {
      await end()
      await rm(data, { recursive: true, force: true })
    },
  }
}
