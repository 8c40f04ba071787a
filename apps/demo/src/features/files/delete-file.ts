import { isApiError } from '@seawall/api-client'
import { api } from '@/api/client.ts'

export async function deleteFile(id: string, signal: AbortSignal): Promise<void> {
  try {
    await api.delete('/uploads/{id}', { path: { id }, signal })
  } catch (error) {
    // An earlier attempt, whose answer was lost, has deleted it.
    if (!isApiError(error) || error.kind !== 'not-found') throw error
  }
}
