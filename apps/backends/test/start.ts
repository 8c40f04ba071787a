import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, servePage } from '@seawall/test-support/node'
import { vi } from 'vitest'

const root = join(import.meta.dirname, '..')

/** Debian's own Python, which has Debian's packages. Another may come first on PATH. */
const python = '/usr/bin/python3'

const commands = {
  django: () => [python, '-B', 'serve.py'],
  laravel: (port) => ['php', '-S', `127.0.0.1:${port}`, 'index.php'],
  fastapi: (port) => [python, '-B', '-m', 'uvicorn', 'main:app', '--port', port],
}

export const backends = Object.keys(commands)

/** Serves a page that has the guide's exports as `app`, with the back end's address for the example's. */
function serveGuide(name, url, folder) {
  const code = readFileSync(join(root, 'src', `${name}.ts`), 'utf8')
  writeFileSync(join(folder, 'app.ts'), code.replace('https://api.example.com', url))
  writeFileSync(join(folder, 'page.ts'), `import * as app from './app.ts'\nglobalThis.app = app`)
  return servePage(join(folder, 'page.ts'))
}

/** Starts a back end, and its page on another origin. */
export async function start(name) {
  // Inside the package, so that the page's imports resolve.
  const folder = mkdtempSync(join(root, 'node_modules', `.${name}-`))
  const port = String(await freePort())
  const url = `http://127.0.0.1:${port}`
  const page = await serveGuide(name, url, folder)

  const [command, ...args] = commands[name](port)
  const env = { ...process.env, PORT: port, APP_ORIGIN: page.url, DATA: folder }
  const server = spawn(command, args, {
    cwd: join(root, name),
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const exited = once(server, 'exit')
  let log = ''
  server.stderr.on('data', (text) => (log += text))

  async function stop() {
    server.kill()
    await Promise.all([exited, page.close()])
    rmSync(folder, { recursive: true })
  }
  try {
    await vi.waitFor(() => fetch(url), { timeout: 45_000, interval: 200 })
  } catch {
    await stop()
    throw new Error(`${name} did not start:\n${log}`)
  }
  return { pageUrl: page.url, stop }
}
