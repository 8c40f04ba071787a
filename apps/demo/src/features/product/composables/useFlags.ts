import { defaultFlags, type FlagName } from '@seawall/demo-api/contract'
import { createFlags } from '@seawall/resilience'
import { onScopeDispose, shallowRef, triggerRef } from 'vue'
import { api } from '@/api/client.ts'
import { localStore } from '@/api/local-store.ts'

/** Whether a feature is on. It follows the server, so one that is turned off goes in mid-use. */
export function useFlags(): (name: FlagName) => boolean {
  const flags = shallowRef(
    createFlags({
      defaults: defaultFlags,
      load: ({ signal }) => api.get('/flags', { signal, auth: false, retry: false }),
      refreshEvery: 5000,
      // The last known rules hold while the server fails.
      storage: localStore,
    }),
  )
  flags.value.subscribe(() => triggerRef(flags))
  void flags.value.refresh()
  onScopeDispose(() => flags.value.close())
  return (name) => flags.value.isEnabled(name)
}
