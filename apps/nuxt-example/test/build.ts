import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { environment, root } from './app.ts'

/** One build for all the test files. Nitro fills in the proxy's target when the app starts. */
export default async function build() {
  const nuxt = join(root, 'node_modules/nuxt/bin/nuxt.mjs')
  await promisify(execFile)(process.execPath, [nuxt, 'build', '--extends', './test/layer'], {
    cwd: root,
    env: environment({ BACKEND_ORIGIN: '{{BACKEND_ORIGIN}}' }),
  })
}
