import type { CheckResult } from '@seawall/demo-api/contract'
import type { Action } from '@seawall/store-kit'
import { control } from '@/api/client.ts'
import { useCommand } from './useCommand.ts'
import type { Live } from './useLive.ts'
import { useReport } from './useReport.ts'

export function useChecks(): { results: Live<CheckResult[]>; runNow: Action<void, void> } {
  const results = useReport('/ops/checks')
  // A journey has four steps, and the server gives each three seconds.
  const send = (): Promise<unknown> => control.post('/ops/checks', undefined, { timeout: 15_000 })
  return { results, runNow: useCommand(send, results.reload) }
}
