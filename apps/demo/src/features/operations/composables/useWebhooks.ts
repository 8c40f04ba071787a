import type { WebhookRecord, WebhookTrial } from '@seawall/demo-api/contract'
import type { Action } from '@seawall/store-kit'
import { control } from '@/api/client.ts'
import { useCommand } from './useCommand.ts'
import type { Live } from './useLive.ts'
import { useReport } from './useReport.ts'

interface Webhooks {
  records: Live<WebhookRecord[]>
  replay: Action<string, void>
  sample: Action<void, void>
}

/** Plays the provider: two events out of order, a repeat, and one that the handler fails on. */
async function sendSamples(): Promise<void> {
  const subject = `sample-${crypto.randomUUID().slice(0, 4)}`
  for (const sequence of [2, 1, 1, 3]) {
    const flaw = sequence === 3 ? 'handler' : undefined
    const trial: WebhookTrial = { id: `${subject}.${sequence}`, subject, sequence, flaw }
    const { headers, body } = await control.post<{ headers: Record<string, string>; body: string }>(
      '/lab/webhooks',
      trial,
    )
    await control.post('/webhooks/payments', body, { headers })
  }
}

export function useWebhooks(): Webhooks {
  const records = useReport('/ops/webhooks')
  const replay = useCommand(
    (id: string) => control.post('/ops/webhooks/{id}/replay', undefined, { path: { id } }),
    records.reload,
  )
  return { records, replay, sample: useCommand(sendSamples, records.reload) }
}
