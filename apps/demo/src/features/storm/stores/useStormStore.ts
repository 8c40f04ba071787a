import { defineDomainStore } from '@seawall/store-kit'
import { ref, watchEffect } from 'vue'
import { isUnplugged, transportName } from '@/api/connection.ts'

/** This tab's side of the storm. The server keeps the faults. */
export const useStormStore = defineDomainStore(
  'storm',
  () => {
    const panel = ref<'storm' | 'inspector'>()
    const transport = ref(transportName.value)
    const isOffline = ref(false)

    watchEffect(
      () => {
        transportName.value = transport.value
        isUnplugged.value = isOffline.value
      },
      { flush: 'sync' },
    )

    return { panel, transport, isOffline }
  },
  { persist: { storage: () => sessionStorage } },
)
