import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from '@seawall/test-support/node'

const root = join(import.meta.dirname, '..')

/** Without Vitest's variables, under which Nuxt would make a build for tests. */
const environment = (more) => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  NUXT_TELEMETRY_DISABLED: '1',
  ...more,
})

export async function buildApp(backendOrigin) {
  const nuxt = join(root, 'node_modules/nuxt/bin/nuxt.mjs')
  await promisify(execFile)(process.execPath, [nuxt, 'build', '--extends', './test/layer'], {
    cwd: root,
    env: environment({ BACKEND_ORIGIN: backendOrigin }),
  })
}

export async function startApp(variables = {}) {
  const port = await freePort()
  const server = spawn(process.execPath, [join(root, '.output/server/index.mjs')], {
    env: environment({ HOST: '127.0.0.1', PORT: `${port}`, ...variables }),
  })
  const exited = once(server, 'exit')
  let log = ''
  server.stderr.on('data', (text) => (log += text))
  await Promise.race([
    once(server.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(`The app ended:\n${log}`))),
  ])
  return {
    url: `http://127.0.0.1:${port}`,
    async close() {
      server.kill('SIGKILL')
      await exited
    },
  }
}
