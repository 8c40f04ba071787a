import { sleep } from '@seawall/resilience'
import { useAction } from '@seawall/store-kit'
import { computed, ref, type Ref } from 'vue'
import { api } from '@/api/client.ts'

const productId = 'storm-jacket'
/** Reads only, so that nothing of the visitor's changes. */
const reads = [
  { url: '/products' },
  { url: '/reviews', query: { productId } },
  { url: '/recommendations', query: { productId } },
  { url: '/delivery/estimates', query: { productId } },
  { url: '/harborpay/availability' },
  { url: '/tidepay/availability' },
]
/** One a second, for long enough that a standing fault raises an alert. */
const rounds = 25

interface SampleTraffic {
  sent: Readonly<Ref<number>>
  total: number
  isRunning: Readonly<Ref<boolean>>
  start: () => void
}

export function useSampleTraffic(): SampleTraffic {
  const sent = ref(0)
  const { run, pending } = useAction(async (_: void, { signal }) => {
    sent.value = 0
    const series = reads.map(async ({ url, query }) => {
      for (let round = 0; round < rounds; round++) {
        // A failure needs no handling here: it is what the charts are for.
        const call = api.get(url, { query, signal, deadline: 4000 })
        await Promise.allSettled([call, sleep(1000, signal)])
        signal.throwIfAborted()
        sent.value++
      }
    })
    await Promise.all(series)
  })
  return {
    sent,
    total: rounds * reads.length,
    isRunning: computed(() => pending.value),
    start: () => void run(),
  }
}
