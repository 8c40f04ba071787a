import type { Switches } from '../types.ts'

/** What the inspector calls each switch. */
export const switchLabels: Record<keyof Switches, string> = {
  offline: 'Offline',
  delay: 'Slow',
  restart: 'Restart',
  expiredToken: 'Expired token',
  failures: 'Failures',
}
