import { watch } from 'vue'
import type { Router } from 'vue-router'
import { isServerAway } from '@/api/connection.ts'
import { prefetchNext } from '@/router/prefetch.ts'
import { useConsentStore } from '@/stores/useConsentStore.ts'
import { report } from '@/telemetry/error-reporter.ts'

const settledAfter = 2000

async function resumeOutbox(): Promise<void> {
  // A browser that has never queued a message does not fetch the outbox's code.
  const databases = await indexedDB.databases()
  if (databases.some(({ name }) => name === 'seawall-outbox'))
    await import('@/stores/support-outbox.ts')
}

/** The browser buffers its measurements, so their code can wait until the page has settled. */
async function measureVitals(router: Router): Promise<void> {
  // The pattern of the page that was loaded first: it names no order and no search.
  const route = router.currentRoute.value.matched[0]?.path
  await new Promise((resolve) => setTimeout(resolve, settledAfter))
  const { reportVitals } = await import('@/telemetry/vitals.ts')
  reportVitals(route)
}

/** A choice that has not reached the server goes now, and whenever the server returns. */
function resumeConsent(): void {
  const consent = useConsentStore()
  watch(
    isServerAway,
    (isAway) => {
      if (!isAway && !consent.isSaved) void consent.save()
    },
    { immediate: true },
  )
}

/** What can wait until the page is shown. The shop works without any of it. */
export function startBackgroundWork(router: Router): void {
  resumeConsent()
  prefetchNext(router)
  resumeOutbox().catch(report)
  // If the connection has gone by then, this visit is not measured.
  measureVitals(router).catch(() => undefined)
  if (import.meta.env.PROD) navigator.serviceWorker?.register('/sw.js').catch(report)
}
