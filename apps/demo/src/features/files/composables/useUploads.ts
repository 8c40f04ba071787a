import { useUpload, type UseUpload } from '@seawall/file-upload/vue'
import { watch } from 'vue'
import { useUploadStore } from '../stores/useUploadStore.ts'

export type Method = 'multipart' | 'tus'

/** The user's upload queues as refs. `onEnd` is called when the server may hold something new. */
export function useUploads(onEnd: () => void): Record<Method, UseUpload> {
  const { queues } = useUploadStore()
  const uploads = { multipart: useUpload(queues.multipart), tus: useUpload(queues.tus) }
  for (const { counts } of Object.values(uploads))
    watch([() => counts.value.done, () => counts.value.failed, () => counts.value.cancelled], onEnd)
  return uploads
}
