import type { Router } from 'vue-router'
import { onCLS, onINP, onLCP } from 'web-vitals'
import { sendBeacon } from '@/api/beacon.ts'

export function reportVitals(router: Router): void {
  // The pattern of the page that was loaded first: it names no order and no search.
  const route = router.currentRoute.value.matched[0]?.path
  for (const observe of [onLCP, onINP, onCLS])
    observe(({ name, value }) => sendBeacon('/telemetry/vitals', [{ name, value, route }]))
}
