import { spawn, type ChildProcess } from 'node:child_process'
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
  /** Kills the server with SIGKILL, once the next process has loaded its code. */
  kill: () => Promise<void>
  /** Lets that process start, on the same port and data. */
  start: () => Promise<void>
  /** Kills it at once, and starts another from cold. */
  restart: () => Promise<void>
  /** Ends the server, and deletes its data unless `DATA_DIR` was given. */
  close: () => Promise<void>
}

const flags = ['--conditions=@seawall/source', '--disable-warning=ExperimentalWarning']
const main = join(import.meta.dirname, '../src/main.ts')
const listening = /Seawall demo: (\S+)\n/
const standBy = `--import=${new URL('stand-by.ts', import.meta.url).href}`

async function end(child?: ChildProcess): Promise<void> {
  if (child?.kill('SIGKILL')) await once(child, 'exit')
}

/** Starts the real server as a process, on a free port and with fresh data. */
export async function startDemoApi(env: Record<string, string> = {}): Promise<DemoApi> {
  const dataDir = env.DATA_DIR ?? (await mkdtemp(join(tmpdir(), 'seawall-demo-')))
  let output = ''

  function launch(port: string, ...more: string[]): ChildProcess {
    const child = spawn(process.execPath, [...flags, ...more, main], {
      env: { ...process.env, REDIS_URL: '', ...env, PORT: port, DATA_DIR: dataDir },
    })
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk: Buffer) => (output += chunk.toString()))
    return child
  }

  /** What the process prints next that fits the pattern's group. */
  function printed(child: ChildProcess, pattern: RegExp): Promise<string> {
    const from = output.length
    return new Promise((resolve, reject) => {
      function read(): void {
        const found = pattern.exec(output.slice(from))?.[1]
        if (!found) return
        child.stdout?.off('data', read)
        resolve(found)
      }
      child.stdout?.on('data', read)
      child.on('error', reject)
      child.on('close', () => reject(new Error(`The server did not start:\n${output}`)))
    })
  }

  let running = launch(env.PORT ?? '0')
  let next: ChildProcess | undefined
  const url = await printed(running, listening)

  async function kill(): Promise<void> {
    if (!next) {
      next = launch(new URL(url).port, standBy)
      await printed(next, /(Standing by)\n/)
    }
    await end(running)
  }

  async function start(): Promise<void> {
    if (!next) throw new Error('The server is running. Call kill first.')
    running = next
    next = undefined
    running.stdin?.end('start\n')
    await printed(running, listening)
  }

  return {
    url,
    dataDir,
    output: () => output,
    kill,
    start,
    async restart() {
      await end(running)
      running = launch(new URL(url).port)
      await printed(running, listening)
    },
    async close() {
      await Promise.all([end(running), end(next)])
      if (!env.DATA_DIR) await rm(dataDir, { recursive: true, force: true })
    },
  }
}
