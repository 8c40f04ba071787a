import { awaitJob } from '@seawall/api-client'
import type { ExportJob } from '@seawall/demo-api/contract'
import { useAction, type Action } from '@seawall/store-kit'
import { ref, type Ref } from 'vue'
import { api } from '@/api/client.ts'

/** Starts the export (202), and polls it to the file (303). Another try finds the same job. */
export function useOrderExport(): Action<void, Blob> & { percent: Ref<number> } {
  const percent = ref(0)

  async function showProgress(poll: Blob): Promise<void> {
    percent.value = (JSON.parse(await poll.text()) as ExportJob).percent
  }

  const action = useAction(async (_: void, { key, signal }) => {
    percent.value = 0
    const accepted = await api.request({
      method: 'POST',
      url: '/exports',
      body: { format: 'csv' },
      idempotencyKey: key,
      signal,
    })
    return awaitJob<Blob>(api, accepted, {
      signal,
      responseType: 'blob',
      deadline: 60_000,
      onPoll: ({ data }) => void (data instanceof Blob && showProgress(data)),
    })
  })
  return { ...action, percent }
}
