import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { Session, type Profiler } from 'node:inspector/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ESLint, type Linter } from 'eslint'
import vue from 'eslint-plugin-vue'
import tseslint from 'typescript-eslint'
import seawall from '../src/index.ts'
import { generateProject } from './generate-project.ts'

const usual = [...tseslint.configs.recommended, ...vue.configs['flat/essential']] as Linter.Config[]

interface Run {
  seconds: number
  share: number
}

/**
 * The share of samples with our code on the stack. ESLint's own timing cannot tell: it books the
 * template listeners of all plugins to whichever rule comes first.
 */
function shareOfOurs({ nodes, samples = [] }: Profiler.Profile): number {
  const source = new URL('../src/', import.meta.url).href
  const ours = new Set<number>()
  const idle = new Set<number>()
  // Parents are listed before their children.
  for (const { id, callFrame, children = [] } of nodes) {
    if (callFrame.functionName === '(idle)') idle.add(id)
    if (!ours.has(id) && !callFrame.url.startsWith(source)) continue
    for (const member of [id, ...children]) ours.add(member)
  }
  return samples.filter((id) => ours.has(id)).length / samples.filter((id) => !idle.has(id)).length
}

async function lint(cwd: string, setup?: string): Promise<Run> {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.start')
  const start = performance.now()
  const overrideConfig = [...(setup === 'usual' ? usual : []), ...seawall.configs.recommended]
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
    'src',
  )
  const seconds = (performance.now() - start) / 1000
  const { profile } = await session.post('Profiler.stop')
  const problem = results
    .flatMap(({ messages }) => messages)
    .find(({ fatal, ruleId }) => fatal ?? ruleId?.startsWith('seawall/'))
  if (problem) throw new Error(`The generated project is not clean: ${problem.message}`)
  return { seconds, share: shareOfOurs(profile) }
}

function medianAndRange(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(1))
  return `${sorted[Math.floor(sorted.length / 2)]} (${sorted[0]} to ${sorted.at(-1)})`
}

function measure(stores: number, setup: 'alone' | 'usual'): void {
  const root = mkdtempSync(join(tmpdir(), 'seawall-measure-'))
  try {
    generateProject(root, stores)
    const runs = Array.from({ length: 5 }, (): Run => {
      // A new process, so that nothing is cached or warm.
      const args = [import.meta.filename, root, setup]
      return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Run
    })
    const seconds = medianAndRange(runs.map((run) => run.seconds))
    const share = medianAndRange(runs.map((run) => run.share * 100))
    console.log(
      `${stores} stores, ${stores * 5} components, ${setup}: ${seconds} s, ours ${share}%`,
    )
  } finally {
    rmSync(root, { recursive: true })
  }
}

const [project, setup] = process.argv.slice(2)
if (project) {
  console.log(JSON.stringify(await lint(project, setup)))
} else {
  for (const stores of [100, 200, 400]) measure(stores, 'alone')
  measure(200, 'usual')
}
