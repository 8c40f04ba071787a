import type { FlagName } from '@seawall/demo-api/contract'
import type { FlagRule } from '@seawall/resilience'
import { control } from '@/api/client.ts'
import { useCommand } from './useCommand.ts'
import { useLive, type Live } from './useLive.ts'

type Rules = Record<FlagName, FlagRule>

export function useFlagRules(): { rules: Live<Rules>; change: (rules: Partial<Rules>) => void } {
  const rules = useLive(({ signal }) => control.get<Rules>('/ops/flags', { signal }))
  const { run } = useCommand(
    (changes: Partial<Rules>) => control.patch('/ops/flags', changes),
    rules.reload,
  )
  return { rules, change: (changes) => void run(changes) }
}
