import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { freePort } from '@seawall/test-support/node'

export const root = join(import.meta.dirname, '..')

/** Without Vitest's variables, under which Nuxt would make a build for tests. */
export const environment = (more) => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  NUXT_TELEMETRY_DISABLED: '1',
  ...more,
})

/** On a busy machine, the default deadline could end any call. */
export const patient = { NUXT_SEAWALL_SERVER_DEADLINE: '50000' }

export function render(url, cookie = '', headers = {}) {
  return fetch(url, { headers: { cookie, accept: 'text/html', ...headers }, redirect: 'manual' })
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
