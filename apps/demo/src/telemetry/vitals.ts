import { onCLS, onINP, onLCP } from 'web-vitals'
import { sendBeacon } from '@/api/beacon.ts'

export function reportVitals(route?: string): void {
  for (const observe of [onLCP, onINP, onCLS])
    observe(({ name, value }) => sendBeacon('/telemetry/vitals', [{ name, value, route }]))
}
