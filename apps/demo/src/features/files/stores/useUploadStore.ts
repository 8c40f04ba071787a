import { uploadRules } from '@seawall/demo-api/contract'
import { createUploadQueue, inspectFile } from '@seawall/file-upload'
import { tusSender } from '@seawall/file-upload/tus'
import { defineDomainStore } from '@seawall/store-kit'
import { markRaw } from 'vue'
import { api } from '@/api/client.ts'
import { currentUserId } from '@/stores/current-user.ts'

/** A queue for each way of sending. They go on while the user is on other pages, until sign-out. */
export const useUploadStore = defineDomainStore('upload', () => {
  const checks = { rules: uploadRules, inspect: inspectFile }
  const send = tusSender(api, '/uploads/tus', { chunkSize: 1024 * 1024, scope: currentUserId })
  const queues = markRaw({
    multipart: createUploadQueue({ ...checks, client: api, url: '/uploads' }),
    tus: createUploadQueue({ ...checks, send }),
  })

  function $reset(): void {
    for (const queue of Object.values(queues)) queue.clear()
  }

  return { queues, listResumable: send.unfinished, discard: send.discard, $reset }
})
