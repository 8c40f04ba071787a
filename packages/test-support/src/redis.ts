import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { freePort } from './serve.ts'

export interface Redis {
  url: string
  port: number
  stop: () => Promise<void>
}

/** Starts a redis-server that keeps nothing on disk. Pass a port to bring a stopped one back. */
export async function startRedis(port?: number, moreFlags: string[] = []): Promise<Redis> {
  port ??= await freePort()
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--appendonly', 'no']
  const child = spawn('redis-server', [...flags, ...moreFlags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  await new Promise<void>((resolve, reject) => {
    let log = ''
    child.on('error', reject)
    child.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)))
    child.stdout.on('data', (chunk: Buffer) => {
      log += chunk.toString()
      if (log.includes('Ready to accept connections')) resolve()
    })
  })
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
}
