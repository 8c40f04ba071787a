import { createMonitor } from '@seawall/resilience'

/** Calls as this tab's user feels them: retries, cache hits and fallbacks included. */
export const monitor = createMonitor({ interval: 5000, slices: 36 })
