import type { Vital } from '@seawall/demo-api/contract'
import { onCLS, onINP, onLCP } from 'web-vitals'

/** This page load's latest values. The observers cannot be stopped, so all runs share them. */
export const measured = new Map<Vital['name'], number>()

for (const observe of [onLCP, onINP, onCLS])
  observe(({ name, value }) => measured.set(name, value), { reportAllChanges: true })
