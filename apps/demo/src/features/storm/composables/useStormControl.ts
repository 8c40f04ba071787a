import type { Fault, FaultTarget, Settings, Storm } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import type { Ref } from 'vue'
import { closeBreakers, control } from '@/api/client.ts'
import type { Preset } from '../presets.ts'
import { useStormStore } from '../stores/useStormStore.ts'

type Change =
  /** Replaces the whole storm. `{}` is calm. */
  { preset: Preset } | { target: FaultTarget; fault: Fault } | { settings: Partial<Settings> }

const isSet = (fault: Fault): boolean =>
  Object.entries(fault).some(([name, value]) => value && name !== 'retryAfter')

/** Changes wait their turn, so they reach the server in the order in which they were made. */
export function useStormControl(
  storm: Ref<Storm | undefined>,
): ReturnType<typeof useAction<Change, void>> {
  const store = useStormStore()

  async function apply({
    faults,
    scripts,
    isOffline = false,
    expiresToken,
  }: Preset): Promise<Storm> {
    store.isOffline = isOffline
    if (expiresToken) await control.post('/storm/expire-token')
    const applied = await control.put<Storm>('/storm', { faults, scripts })
    closeBreakers()
    return applied
  }

  async function setFault(target: FaultTarget, fault: Fault): Promise<Storm> {
    const present = await control.get<Storm>('/storm')
    const all = Object.entries({ ...present.faults, [target]: fault })
    return control.put<Storm>('/storm', {
      ...present,
      faults: Object.fromEntries(all.filter(([, one]) => isSet(one))),
    })
  }

  return useAction(
    async (change: Change) => {
      if ('preset' in change) storm.value = await apply(change.preset)
      else if ('fault' in change) storm.value = await setFault(change.target, change.fault)
      else storm.value = await control.patch<Storm>('/storm', change)
    },
    { abortOnDispose: false },
  )
}
