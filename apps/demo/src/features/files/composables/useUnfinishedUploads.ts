import type { UnfinishedUpload } from '@seawall/demo-api/contract'
import { useUpload } from '@seawall/file-upload/vue'
import { useAction, useResource, type Action } from '@seawall/store-kit'
import { computed, type ComputedRef } from 'vue'
import { api } from '@/api/client.ts'
import { useServerReturn } from '@/composables/useServerReturn.ts'
import { deleteFile } from '../delete-file.ts'
import { useUploadStore } from '../stores/useUploadStore.ts'

interface Unfinished extends UnfinishedUpload {
  /** Set if this browser began it, and so can carry on once the file is picked again. */
  resumableUrl: string | undefined
}

interface UnfinishedUploads {
  uploads: ComputedRef<Unfinished[]>
  resume: (file: File) => void
  removal: Action<Unfinished, void>
}

/** Resumable uploads that stopped halfway, and count toward the quota. The server knows them all. */
export function useUnfinishedUploads(): UnfinishedUploads {
  const store = useUploadStore()
  const queue = useUpload(store.queues.tus)
  const { data, error, reload } = useResource(
    ({ signal }) => api.get<UnfinishedUpload[]>('/uploads/unfinished', { signal }),
    { watch: () => queue.items.value.length },
  )
  useServerReturn(error, reload)

  /** The queue shows those itself. */
  const isQueued = ({ name, size }: UnfinishedUpload): boolean =>
    queue.items.value.some((item) => item.name === name && item.file.size === size)

  const uploads = computed(() => {
    const urls = store.listResumable().map(({ url }) => url)
    return (data.value ?? [])
      .filter((upload) => !isQueued(upload))
      .map((upload) => ({ ...upload, resumableUrl: urls.find((url) => url.endsWith(upload.url)) }))
  })

  const removal = useAction(async ({ id, resumableUrl }: Unfinished, { signal }) => {
    await (resumableUrl ? store.discard(resumableUrl) : deleteFile(id, signal))
    await reload()
  })

  return { uploads, resume: (file) => queue.add([file]), removal }
}
