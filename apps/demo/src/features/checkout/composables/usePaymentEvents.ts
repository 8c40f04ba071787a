import { readEvents } from '@seawall/api-client'
import type { Payment } from '@seawall/demo-api/contract'
import { sleep } from '@seawall/resilience'
import { watch } from 'vue'
import { api } from '@/api/client.ts'

/** The server ends a stream after 30 s, so a longer silence is a connection that has died. */
const idleTimeout = 40_000
const reopenAfter = 3000

/** Listens for each change to an order's payment, for as long as `orderId` names one. */
export function usePaymentEvents(
  orderId: () => string | undefined,
  onPayment: (payment: Payment) => void,
): void {
  /** One that is cut resumes by itself, with `Last-Event-ID`. */
  async function readStream(id: string, signal: AbortSignal): Promise<void> {
    const events = readEvents(api, '/orders/{id}/events', { path: { id }, signal, idleTimeout })
    for await (const { data } of events) {
      // One that was on its way when the following ended may be older than what the page knows.
      if (orderId() === id) onPayment(JSON.parse(data) as Payment)
    }
  }

  async function follow(id: string, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      // A failure needs no notice: the page still offers to check the status.
      await readStream(id, signal).catch(() => undefined)
      await sleep(reopenAfter, signal).catch(() => undefined)
    }
  }

  watch(
    orderId,
    (id, _, onCleanup) => {
      if (!id) return
      const following = new AbortController()
      onCleanup(() => following.abort())
      void follow(id, following.signal)
    },
    { immediate: true },
  )
}
