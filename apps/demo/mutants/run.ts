// Puts each rule's faults into the code, one at a time, and fails unless the rule notices.
import { cp, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { startDemoApi, type DemoApi } from '@seawall/demo-api/testing'
import { chromiumOptions } from '@seawall/test-support/tools'
import { buildShop } from './build-shop.ts'
import { faultyFiles, readFaults, runRules, type Fault } from './faults.ts'

interface Verdict {
  outcome?: string
  /** The first check that was not met, or else why the run stopped. */
  reason?: string
}

const workers = 2
const asked = process.argv.slice(2).map((id) => id.toUpperCase())
const unknown = asked.filter((id) => !runRules().includes(id))
if (unknown.length > 0) throw new Error(`No run rule has the id ${unknown.join(' or ')}.`)

const rules = asked.length > 0 ? asked : runRules()
const faults = readFaults().filter(({ rule }) => rules.includes(rule))
const problems: string[] = []
let caught = 0

const folder = await mkdtemp(join(tmpdir(), 'seawall-mutants-'))
const soundDir = join(folder, 'sound')
await buildShop(soundDir)
const browser = await chromium.launch(chromiumOptions())
const soundServer = await startDemoApi({ APP_DIR: soundDir })

async function verdictOn(url: string, rule: string): Promise<Verdict> {
  const page = await browser.newPage({ serviceWorkers: 'block', reducedMotion: 'reduce' })
  try {
    await page.goto(`${url}/rules/${rule}`)
    await page.click('[data-action=run]')
    await page.waitForFunction(() => document.querySelector('[data-outcome]'))
    return await page.evaluate(() => {
      const find = (selector: string): HTMLElement | null => document.querySelector(selector)
      const reason = find('[data-check=missed]') ?? find('[data-failure]')
      return {
        outcome: find('[data-outcome]')?.dataset.outcome,
        reason: reason?.innerText.replace(/\s+/g, ' ').slice(0, 140),
      }
    })
  } finally {
    await page.close()
  }
}

/** A worker's own folder and server, which serves whatever was last built there. */
interface Bench {
  appDir: string
  server: DemoApi
}

async function openBench(): Promise<Bench> {
  const appDir = await mkdtemp(join(folder, 'faulty-'))
  await cp(soundDir, appDir, { recursive: true })
  return { appDir, server: await startDemoApi({ APP_DIR: appDir }) }
}

async function verdictWith(fault: Fault, bench: Bench): Promise<Verdict> {
  const isAllIn = (pattern: RegExp): boolean => fault.edits.every(({ file }) => pattern.test(file))
  const isServerOnly = isAllIn(/^apps\/demo-api\/src\/(?!contract)/)
  if (!isServerOnly) await buildShop(bench.appDir, faultyFiles(fault), fault.rule)
  if (isAllIn(/^apps\/demo\//)) return verdictOn(bench.server.url, fault.rule)

  const server = await startDemoApi({
    APP_DIR: isServerOnly ? soundDir : bench.appDir,
    NODE_OPTIONS: `--import=${import.meta.resolve('./faulty-server.ts')}`,
    NODE_COMPILE_CACHE: join(folder, 'compiled'),
    SEAWALL_FAULT: JSON.stringify(fault),
  })
  return verdictOn(server.url, fault.rule).finally(server.close)
}

function fail(problem: string): void {
  problems.push(problem)
  console.log(`✗ ${problem}`)
}

async function tryRule(rule: string, bench: Bench): Promise<void> {
  const own = faults.filter((fault) => fault.rule === rule)
  if (own.length === 0) return fail(`${rule} has no fault.`)
  const sound = await verdictOn(soundServer.url, rule)
  if (sound.outcome !== 'held') return fail(`${rule} is broken without any fault: ${sound.reason}`)

  for (const fault of own) {
    const { outcome, reason } = await verdictWith(fault, bench).catch(
      (error: unknown): Verdict => ({
        reason: String(error),
      }),
    )
    if (outcome === 'broken') {
      caught++
      console.log(`✓ ${rule} ${fault.title} → ${reason}`)
    } else
      fail(
        `${rule} ${fault.title} → ${outcome ? 'went unnoticed' : `could not be tried: ${reason}`}`,
      )
  }
}

try {
  const queue = rules.values()
  await Promise.all(
    Array.from({ length: workers }, async () => {
      const bench = await openBench()
      try {
        for (const rule of queue) await tryRule(rule, bench)
      } finally {
        await bench.server.close()
      }
    }),
  )
} finally {
  await Promise.all([browser.close(), soundServer.close()])
  await rm(folder, { recursive: true })
}

console.log(`\n${caught} of ${faults.length} faults were caught, for ${rules.length} rules.`)
for (const problem of problems) console.log(`✗ ${problem}`)
process.exitCode = problems.length > 0 ? 1 : 0
