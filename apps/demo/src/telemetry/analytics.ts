import { isApiError } from '@seawall/api-client'
import type { AnalyticsEvent } from '@seawall/demo-api/contract'
import { watch } from 'vue'
import { api } from '@/api/client.ts'
import { useConsentStore } from '@/stores/useConsentStore.ts'

const mostBuffered = 100
const gatherFor = 1000
const retryAfter = 5000

const buffer = new Map<string, AnalyticsEvent>()
let timer: number | undefined

/** The server will never take these events. */
const isRefusal = (error: unknown): boolean =>
  isApiError(error) && ['validation', 'forbidden'].includes(error.kind)

async function send(): Promise<void> {
  const consent = useConsentStore()
  if (!consent.analytics) return buffer.clear()
  // The server refuses events until it knows of the consent.
  if (!consent.isSaved) return consent.save()
  const events = [...buffer.values()]
  // The call may wait for a server that is restarting, and must not leave after a withdrawal.
  const withdrawal = new AbortController()
  const stop = watch(
    () => consent.analytics,
    () => withdrawal.abort(),
  )
  try {
    await api.post('/analytics/events', events, { auth: false, signal: withdrawal.signal })
  } catch (error) {
    if (!isRefusal(error) && !withdrawal.signal.aborted) return
  } finally {
    stop()
  }
  for (const { id } of events) buffer.delete(id)
}

function sendIn(delay: number): void {
  timer ??= window.setTimeout(() => {
    void send().finally(() => {
      timer = undefined
      if (buffer.size) sendIn(retryAfter)
    })
  }, delay)
}

/** Never waits and never throws. Give a confirmed state its own `id`, and it counts once. */
export function track(
  name: string,
  properties: AnalyticsEvent['properties'],
  id: string = crypto.randomUUID(),
): void {
  if (!useConsentStore().analytics || buffer.size >= mostBuffered) return
  buffer.set(id, { id, name, properties })
  sendIn(gatherFor)
}
