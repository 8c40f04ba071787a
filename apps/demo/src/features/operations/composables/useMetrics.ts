import type { Metrics } from '@seawall/demo-api/contract'
import type { MonitorSnapshot } from '@seawall/resilience'
import { useQueryState } from '@seawall/store-kit/router'
import type { Ref } from 'vue'
import { control } from '@/api/client.ts'
import { monitor } from '@/api/monitor.ts'
import { useCommand } from './useCommand.ts'
import { useLive, type Live } from './useLive.ts'

export const sources = ['server', 'tab'] as const

interface MetricsView {
  /** The server counts each request. This tab counts calls, with their retries and waits. */
  source: Ref<string>
  metrics: Live<MonitorSnapshot>
  acknowledge: (incidentId: number) => void
}

export function useMetrics(): MetricsView {
  const source = useQueryState<string>('source', 'server', { values: sources })
  const metrics = useLive<MonitorSnapshot>(
    ({ signal }) =>
      source.value === 'tab'
        ? monitor.snapshot()
        : control.get<Metrics>('/ops/metrics', { signal }),
    source,
  )
  const { run } = useCommand(async (id: number) => {
    if (source.value === 'tab') monitor.acknowledge(id)
    else await control.post('/ops/incidents/{id}/acknowledgement', undefined, { path: { id } })
  }, metrics.reload)
  return { source, metrics, acknowledge: (id) => void run(id) }
}
