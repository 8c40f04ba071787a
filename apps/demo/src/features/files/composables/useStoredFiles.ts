import type { StoredFile } from '@seawall/demo-api/contract'
import { useAction, useResource, type Action, type Resource } from '@seawall/store-kit'
import { api } from '@/api/client.ts'
import { deleteFile } from '../delete-file.ts'

export function useStoredFiles(): Resource<StoredFile[]> & { removal: Action<string, void> } {
  const files: Resource<StoredFile[]> = useResource(
    ({ signal }) => api.get<StoredFile[]>('/uploads', { signal }),
    {
      keepData: true,
    },
  )

  const removal = useAction(async (id: string, { signal }) => {
    await deleteFile(id, signal)
    await files.reload()
  })
  return { ...files, removal }
}
