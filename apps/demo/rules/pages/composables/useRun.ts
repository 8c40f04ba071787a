import { onScopeDispose, reactive, shallowRef, type Ref } from 'vue'
import type { Demonstration } from '../../runner/demonstrate.ts'
import { perform } from '../../runner/perform.ts'
import type { Report } from '../../runner/report.ts'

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
  onScopeDispose(() => controller?.abort())

  async function start(isProtected: boolean): Promise<void> {
    controller?.abort()
    controller = new AbortController()
    report.value = reactive({ isProtected, isFinished: false, checks: [], observations: [] })
    await perform(load, { report: report.value, stageHost: stageHost.value!, controller })
  }

  return { report, start }
}
