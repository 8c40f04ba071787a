import type { StoredFile } from '@seawall/demo-api/contract'
import { isApiError } from '@seawall/api-client'
import { useAction, useResource, type Action, type Resource } from '@seawall/store-kit'
import { api } from '@/api/client.ts'

export function useStoredFiles(): Resource<StoredFile[]> & { removal: Action<string, void> } {
  const files: Resource<StoredFile[]> = useResource(
    ({ signal }) => api.get<StoredFile[]>('/uploads', { signal }),
    {
      keepData: true,
    },
  )

  const removal = useAction(async (id: string, { signal }) => {
    try {
      await api.delete('/uploads/{id}', { path: { id }, signal })
    } catch (error) {
      // An earlier attempt, whose answer was lost, has deleted it.
      if (!isApiError(error) || error.kind !== 'not-found') throw error
    }
    await files.reload()
  })
  return { ...files, removal }
}
