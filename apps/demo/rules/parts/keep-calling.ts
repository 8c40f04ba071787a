import type { Incident } from '@seawall/resilience'
import type { Metrics } from '@seawall/demo-api/contract'
import type { Run } from '../runner/demonstrate.ts'
import { endOf, times } from '../runner/index.ts'

/** Customers keep trying to pay, until the server's monitor has an incident that is wanted. */
export function payUntil(
  { sandbox, until, sleep }: Pick<Run, 'sandbox' | 'until' | 'sleep'>,
  isWanted: (incident: Incident) => boolean = () => true,
): Promise<Incident | undefined> {
  return until(async () => {
    await Promise.all([
      times(3, () => endOf(sandbox.plain.get('/harborpay/availability'))),
      sleep(200),
    ])
    const { incidents } = await sandbox.plain.get<Metrics>('/ops/metrics')
    return incidents.find(isWanted)
  }, 6000)
}
