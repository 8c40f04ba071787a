import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref, watch } from 'vue'
import { devtools } from '@/api/client.ts'
import { chooseTransport, type TransportName } from '@/api/interceptors/chosen-transport.ts'

/** This tab's side of the storm. The server keeps the faults. */
export const useStormStore = defineDomainStore(
  'storm',
  () => {
    const { switches } = devtools
    const isOpen = ref({ storm: false, inspector: false })
    const isDocked = computed(() => isOpen.value.storm || isOpen.value.inspector)
    const transport = ref<TransportName>('fetch')
    /** The inspector's switch. It is kept here, so that a reload can be tried offline. */
    const isOffline = ref(false)

    watch(isOffline, (isOn) => (switches.offline = isOn), { flush: 'sync' })
    watch(
      () => switches.offline,
      (isOn) => (isOffline.value = isOn),
    )
    watch(transport, (name) => chooseTransport(name).catch(() => (transport.value = 'fetch')))

    return { isOpen, isDocked, transport, isOffline }
  },
  { persist: { storage: () => sessionStorage } },
)
