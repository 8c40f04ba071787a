import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref, watchEffect } from 'vue'
import { isUnplugged, transportName } from '@/api/connection.ts'

/** This tab's side of the storm. The server keeps the faults. */
export const useStormStore = defineDomainStore(
  'storm',
  () => {
    const isOpen = ref({ storm: false, inspector: false })
    const isDocked = computed(() => isOpen.value.storm || isOpen.value.inspector)
    const transport = ref(transportName.value)
    const isOffline = ref(false)

    watchEffect(
      () => {
        transportName.value = transport.value
        isUnplugged.value = isOffline.value
      },
      { flush: 'sync' },
    )

    return { isOpen, isDocked, transport, isOffline }
  },
  { persist: { storage: () => sessionStorage } },
)
