import type { LogLine } from '@seawall/demo-api/contract'
import { useQueryState } from '@seawall/store-kit/router'
import type { Ref } from 'vue'
import { control } from '@/api/client.ts'
import { useLive, type Live } from './useLive.ts'

type Filters = Record<'correlationId' | 'dependency' | 'severity', Ref<string>>

/** The filters live in the URL, so an alert or an error's reference can link to its lines. */
export function useLogs(): Filters & { lines: Live<LogLine[]> } {
  const correlationId = useQueryState('correlationId', '', { history: 'replace' })
  const dependency = useQueryState('dependency', '')
  const severity = useQueryState('severity', '')
  const lines = useLive(
    ({ signal }) =>
      control.get<LogLine[]>('/ops/logs', {
        signal,
        query: {
          correlationId: correlationId.value.trim(),
          dependency: dependency.value,
          severity: severity.value,
        },
      }),
    [correlationId, dependency, severity],
  )
  return { correlationId, dependency, severity, lines }
}
