import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bulkhead } from '@seawall/resilience'
import { build, type Plugin } from 'vite'
import { root } from './faults.ts'

const app = join(root, 'apps/demo')

/** Gives the build the faulty files, and leaves out what this rule's run does not need. */
function mutate(files: Map<string, string>, rule?: string): Plugin {
  return {
    name: 'mutate',
    enforce: 'pre',
    load: {
      order: 'pre',
      handler(id) {
        if (/\?(excerpts|lint|guide|manual)$/.test(id)) return 'export default []'
        const owner = /\/rules\/([^/]+)\/demonstration\.ts$/.exec(id)?.[1]
        if (rule && owner && owner !== rule) return 'export default {}'
        return files.get(id)
      },
    },
  }
}

// One build at a time: Vue's plugin keeps each component by its file name, for the whole process.
const oneAtATime = bulkhead({ limit: 1 })

/** Builds the demo with these files in place of the real ones, for one rule or for all. */
export async function buildShop(
  outDir: string,
  files = new Map<string, string>(),
  rule?: string,
): Promise<void> {
  await oneAtATime.run(() =>
    build({ root: app, logLevel: 'silent', plugins: [mutate(files, rule)], build: { outDir } }),
  )

  // The service worker is copied into the build, and not bundled.
  const source = join(app, 'src/sw.js')
  const faulty = files.get(source)
  if (faulty === undefined) return
  const built = join(outDir, 'sw.js')
  writeFileSync(
    built,
    readFileSync(built, 'utf8').replace(readFileSync(source, 'utf8'), () => faulty),
  )
}
