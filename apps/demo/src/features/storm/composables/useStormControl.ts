import type { Fault, FaultTarget, Settings, Storm } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import type { Ref } from 'vue'
import { breaker, control, devtools } from '@/api/client.ts'
import type { Preset } from '../presets.ts'

type Change =
  /** Replaces the whole storm. `{}` is calm. */
  { preset: Preset } | { target: FaultTarget; fault: Fault } | { settings: Partial<Settings> }

const isSet = (fault: Fault): boolean =>
  Object.entries(fault).some(([name, value]) => value && name !== 'retryAfter')

/** Changes wait their turn, so they reach the server in the order in which they were made. */
export function useStormControl(
  storm: Ref<Storm | undefined>,
): ReturnType<typeof useAction<Change, void>> {
  async function apply({ faults, scripts, expiresToken, restarts }: Preset): Promise<Storm> {
    Object.assign(devtools.switches, { offline: false, delay: 0, failures: 0, expiredToken: false })
    if (expiresToken) await control.post('/storm/expire-token')
    const applied = await control.put<Storm>('/storm', { faults, scripts })
    // What the last storm has taught the client does not hold for this one.
    for (const circuit of breaker.circuits.values()) circuit.reset()
    if (restarts) await control.post('/storm/restart')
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
