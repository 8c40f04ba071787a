import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import seawall from '../src/index.ts'
import { generateProject } from './generate-project.ts'

interface Run {
  seconds: number
  share: number
}

/** `share` is by ESLint's own timing of each rule, which includes reading the project. */
async function lint(cwd: string): Promise<Run> {
  const overrideConfig = seawall.configs.recommended
  const start = performance.now()
  const results = await new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig,
    stats: true,
  }).lintFiles('src')
  const total = performance.now() - start
  const [problem] = results.flatMap(({ messages }) => messages)
  if (problem) throw new Error(`The generated project is not clean: ${problem.message}`)
  const ours = results
    .flatMap(({ stats }) => Object.entries(stats!.times.passes[0]!.rules ?? {}))
    .reduce((sum, [name, time]) => sum + (name.startsWith('seawall/') ? time.total : 0), 0)
  return { seconds: total / 1000, share: ours / total }
}

function measure(stores: number): void {
  const root = mkdtempSync(join(tmpdir(), 'seawall-measure-'))
  try {
    generateProject(root, stores)
    // A new process, so that nothing is cached or warm.
    const output = execFileSync(process.execPath, [import.meta.filename, root], {
      encoding: 'utf8',
    })
    const { seconds, share } = JSON.parse(output) as Run
    console.log(
      `${stores} stores, ${stores * 5} components: ${seconds.toFixed(1)} s, ours ${(share * 100).toFixed(1)}%`,
    )
  } finally {
    rmSync(root, { recursive: true })
  }
}

const [project] = process.argv.slice(2)
if (project) console.log(JSON.stringify(await lint(project)))
else for (const stores of [50, 100, 200, 400]) measure(stores)
