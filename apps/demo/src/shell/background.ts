import type { Router } from 'vue-router'
import { prefetchNext } from '@/router/prefetch.ts'
import { useConsentStore } from '@/stores/useConsentStore.ts'
import { report } from '@/telemetry/error-reporter.ts'

async function resumeOutbox(): Promise<void> {
  // A browser that has never queued a message does not fetch the outbox's code.
  const databases = await indexedDB.databases()
  if (databases.some(({ name }) => name === 'seawall-outbox')) await import('@/api/outbox.ts')
}

async function measureVitals(router: Router): Promise<void> {
  const { reportVitals } = await import('@/telemetry/vitals.ts')
  reportVitals(router)
}

/** What can wait until the page is shown. The shop works without any of it. */
export function startBackgroundWork(router: Router): void {
  const consent = useConsentStore()
  if (!consent.isSaved) void consent.save()
  prefetchNext(router)
  resumeOutbox().catch(report)
  measureVitals(router).catch(report)
  if (import.meta.env.PROD) navigator.serviceWorker?.register('/sw.js').catch(report)
}
