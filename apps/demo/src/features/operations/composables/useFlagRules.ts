import type { FlagName } from '@seawall/demo-api/contract'
import type { FlagRule } from '@seawall/resilience'
import { control } from '@/api/client.ts'
import { useCommand } from './useCommand.ts'
import { useLive, type Live } from './useLive.ts'

type Rules = Record<FlagName, FlagRule>

/** The flags that the shop reads. The server's others serve the rule pages. */
export const shopFlags: FlagName[] = ['reviews', 'recommendations', 'deliveryEstimate', 'chat']

interface FlagRules {
  rules: Live<Rules>
  isOn: (name: FlagName) => boolean
  set: (name: FlagName, isOn: boolean) => void
}

export function useFlagRules(): FlagRules {
  const rules = useLive(({ signal }) => control.get<Rules>('/ops/flags', { signal }))
  const { run } = useCommand(
    (changes: Partial<Rules>) => control.patch('/ops/flags', changes),
    rules.reload,
  )
  return {
    rules,
    isOn: (name) => rules.data.value?.[name] === true,
    set: (name, isOn) => void run({ [name]: isOn }),
  }
}
