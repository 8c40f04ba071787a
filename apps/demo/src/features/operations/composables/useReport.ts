import type * as Contract from '@seawall/demo-api/contract'
import { control } from '@/api/client.ts'
import { useLive, type Live } from './useLive.ts'

interface Reports {
  '/status': Contract.Status
  '/limits': Contract.LimitStatus[]
  '/ops/metrics': Contract.Metrics
  '/ops/webhooks': Contract.WebhookRecord[]
  '/ops/checks': Contract.CheckResult[]
  '/ops/vitals': Contract.VitalSummary[]
}

/** One of the server's reports on this visitor, kept up to date. */
export function useReport<Path extends keyof Reports>(path: Path): Live<Reports[Path]> {
  return useLive(({ signal }) => control.get<Reports[Path]>(path, { signal }))
}
