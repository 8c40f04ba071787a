import { onScopeDispose, reactive, shallowRef, type Ref } from 'vue'
import type { Demonstration } from '../../runner/demonstrate.ts'
import { perform } from '../../runner/perform.ts'
import type { Report } from '../../runner/report.ts'
import { deleteAbandonedDatabases } from '../../sandbox/databases.ts'

interface RunControl {
  report: Ref<Report | undefined>
  start: (isProtected: boolean) => Promise<void>
}

/** One run at a time. The next run, or leaving the page, cancels it and clears its stages. */
export function useRun(
  load: () => Promise<Demonstration>,
  stageHost: Readonly<Ref<HTMLElement | null>>,
): RunControl {
  const report = shallowRef<Report>()
  let controller: AbortController | undefined
  deleteAbandonedDatabases().catch(console.warn)

  const cancel = (): void => controller?.abort()
  // A reload or a closed tab disposes of no component.
  addEventListener('pagehide', cancel)
  onScopeDispose(() => {
    removeEventListener('pagehide', cancel)
    cancel()
  })

  async function start(isProtected: boolean): Promise<void> {
    cancel()
    controller = new AbortController()
    report.value = reactive({ isProtected, isFinished: false, checks: [], observations: [] })
    await perform(load, { report: report.value, stageHost: stageHost.value!, controller })
  }

  return { report, start }
}
