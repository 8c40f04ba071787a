import { sleep, timeout } from '@seawall/resilience'
import { getActivePinia, setActivePinia } from 'pinia'
import { createSandbox, type Sandbox } from '@/api/sandbox.ts'
import { shopOpener } from '../sandbox/open-shop.ts'
import type { Demonstration, Run } from './demonstrate.ts'
import { describe, meets } from './expectations.ts'
import type { Report } from './report.ts'
import { mountStage } from './stage.ts'

const timeLimit = 14_000

interface Setting {
  /** Filled in as the run goes. */
  report: Report
  stageHost: HTMLElement
  /** Aborted by the page to cancel the run and clear its stages, and here if the run fails. */
  controller: AbortController
}

function reporting({
  checks,
  observations,
}: Report): Pick<Run, 'check' | 'table' | 'text' | 'plot'> {
  return {
    check(label, observed, expected) {
      const isMet = meets(observed, expected)
      checks.push({ label, observed: describe(observed), expected: describe(expected), isMet })
    },
    table(title, items) {
      const columns = Object.keys(items[0] ?? {})
      const rows = items.map((item) => columns.map((name) => describe(Reflect.get(item, name))))
      observations.push({ type: 'table', title, columns, rows })
    },
    text(title, content) {
      const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2)
      observations.push({ type: 'text', title, text })
    },
    plot: (plot) => observations.push({ type: 'plot', ...plot }),
  }
}

function forgetStored({ name }: Sandbox): void {
  for (const storage of [localStorage, sessionStorage])
    for (const key of Object.keys(storage)) if (key.includes(name)) storage.removeItem(key)
}

/** Runs a demonstration to its end. Whatever goes wrong is in the report, so it never rejects. */
export async function perform(
  load: () => Promise<Demonstration>,
  { report, stageHost, controller }: Setting,
): Promise<void> {
  const { signal } = controller
  const focused = document.activeElement as HTMLElement | null
  const shopPinia = getActivePinia()
  const cleanUps: (() => unknown)[] = []
  const sandboxes = new Map<Sandbox, string | undefined>()

  function newSandbox(title?: string): Sandbox {
    const sandbox = createSandbox(signal)
    sandboxes.set(sandbox, title)
    cleanUps.push(() => forgetStored(sandbox))
    return sandbox
  }

  const sandbox = newSandbox()
  const tools: Omit<Run, 'isProtected'> = {
    ...reporting(report),
    sandbox,
    openShop: shopOpener(stageHost, sandbox, signal),
    newSandbox,
    signal,
    async contrast(title, scenario) {
      const without = await scenario(newSandbox(`${title}: without the rule`), false)
      const side = report.isProtected ? 'with the rule' : 'protection removed'
      const result = await scenario(newSandbox(`${title}: ${side}`), report.isProtected)
      const rows = Object.entries(result).map(([name, value]) => [
        name,
        describe(Reflect.get(without, name)),
        describe(value),
      ])
      report.observations.push({ type: 'contrast', title, rows })
      return result
    },
    async mount(...args) {
      const stage = await mountStage(stageHost, ...args)
      if (signal.aborted) stage.unmount()
      signal.throwIfAborted()
      signal.addEventListener('abort', () => {
        stage.unmount()
        setActivePinia(shopPinia)
      })
      return stage
    },
    sleep: (ms) => sleep(ms, signal),
    async until(read, patience = 5000) {
      const end = performance.now() + patience
      for (;;) {
        const isLast = performance.now() > end
        const value = await read()
        if (value || isLast) return value
        await sleep(15, signal)
      }
    },
    onEnd: (cleanUp) => cleanUps.push(cleanUp),
  }

  async function play(): Promise<void> {
    const demonstration = await load()
    report.isProtected ||= !demonstration.unprotected
    await demonstration.run({ ...tools, isProtected: report.isProtected })
    for (const [sandbox, title] of sandboxes) {
      const requests = await sandbox.requests()
      if (requests.length) report.observations.push({ type: 'requests', title, requests })
    }
  }

  try {
    await timeout(timeLimit).run(play, { signal })
  } catch (error) {
    report.failure = describe(error)
    controller.abort()
  }
  // Not awaited: a clean-up that hangs or fails must not hold back the verdict.
  void Promise.allSettled(cleanUps.toReversed().map(async (cleanUp) => await cleanUp()))
  // A stage makes its own Pinia the active one, which code outside components would then get.
  setActivePinia(shopPinia)
  // A shop in a frame takes the focus on each new page, and drops it when it reloads.
  if (document.activeElement?.matches('iframe, body')) focused?.focus({ preventScroll: true })
  report.isFinished = true
}
