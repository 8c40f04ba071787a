import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface DemoApi {
  /** The origin, with no trailing slash. */
  url: string
  /** Holds `shop.sqlite` and `uploads/`. */
  dataDir: string
  /** All that the server has printed. */
  output: () => string
  /** Kills the server with SIGKILL. */
  kill: () => Promise<void>
  /** Starts it again, on the same port and data. */
  start: () => Promise<void>
  /** Both. */
  restart: () => Promise<void>
  /** Ends the server, and deletes its data unless `DATA_DIR` was given. */
  close: () => Promise<void>
}

const flags = ['--conditions=@seawall/source', '--disable-warning=ExperimentalWarning']
const main = join(import.meta.dirname, '../src/main.ts')

/** Starts the real server as a process, on a free port and with fresh data. */
export async function startDemoApi(env: Record<string, string> = {}): Promise<DemoApi> {
  const dataDir = env.DATA_DIR ?? (await mkdtemp(join(tmpdir(), 'seawall-demo-')))
  let output = ''

  async function start(port: string): Promise<{ url: string; kill: () => Promise<void> }> {
    const child = spawn(process.execPath, [...flags, main], {
      env: { ...process.env, REDIS_URL: '', ...env, PORT: port, DATA_DIR: dataDir },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const from = output.length
    const url = await new Promise<string>((resolve, reject) => {
      const read = (chunk: Buffer): void => {
        output += chunk.toString()
        const printed = /Seawall demo: (\S+)\n/.exec(output.slice(from))?.[1]
        if (printed) resolve(printed)
      }
      child.stdout.on('data', read)
      child.stderr.on('data', read)
      child.on('error', reject)
      child.on('close', () => reject(new Error(`The server did not start:\n${output}`)))
    })
    return { url, kill: async () => void (child.kill('SIGKILL') && (await once(child, 'exit'))) }
  }

  let server = await start(env.PORT ?? '0')
  const { url } = server
  const startAgain = async (): Promise<void> => {
    server = await start(new URL(url).port)
  }
  return {
    url,
    dataDir,
    output: () => output,
    kill: () => server.kill(),
    start: startAgain,
    async restart() {
      await server.kill()
      await startAgain()
    },
    async close() {
      await server.kill()
      if (!env.DATA_DIR) await rm(dataDir, { recursive: true, force: true })
    },
  }
}
