import type { Switches } from '../types.ts'

export function calmSwitches(): Switches {
  return { offline: false, delay: 0, failures: 0, restart: false, expiredToken: false }
}
