import { execFile } from 'node:child_process'
import { globSync } from 'node:fs'
import { join, relative } from 'node:path'
import { promisify } from 'node:util'
import type { Plugin } from 'vite'
import type { LintExample } from '../rules/runner/lint-example.ts'

const folder = join(import.meta.dirname, '../rules')

/** In another process: it works beside the bundler, and loads the plugin from its source, unbuilt. */
async function lintExamples(): Promise<Record<string, LintExample>> {
  const linter = join(import.meta.dirname, 'rules-linter.ts')
  const args = ['--conditions=@seawall/source', linter, ...globSync('*/lint.md', { cwd: folder })]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder })
  return JSON.parse(stdout) as Record<string, LintExample>
}

/** Importing `example.md?lint` gives its wrong and its right code, with ESLint's messages. */
export function ruleLint(): Plugin {
  let examples: ReturnType<typeof lintExamples> | undefined
  return {
    name: 'rule-lint',
    enforce: 'pre',
    buildStart() {
      // The development server waits until a lint page is opened.
      if (this.environment.mode !== 'build') return
      examples = lintExamples()
      // A failure is reported by `load`.
      examples.catch(() => undefined)
    },
    watchChange(id) {
      if (id.endsWith('.md')) examples = undefined
    },
    load: {
      filter: { id: /\.md\?lint$/ },
      async handler(id) {
        const file = id.replace(/\?lint$/, '')
        this.addWatchFile(file)
        const example = (await (examples ??= lintExamples()))[relative(folder, file)]
        return { code: `export default ${JSON.stringify(example)}`, moduleType: 'js' }
      },
    },
  }
}
