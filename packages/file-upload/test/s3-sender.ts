import { createClient, type ApiClient } from '@seawall/api-client'
import { createSender, createUploadQueue, type UploadQueue } from '@seawall/file-upload'

interface Ticket {
  url: string
  key: string
  /** The headers that the signature covers. */
  headers: Record<string, string>
}

// A client of its own, so that S3 gets no token, cookie or header of ours.
const s3 = createClient({ timeout: false })

export function createS3Queue(api: ApiClient): UploadQueue<string> {
  const send = createSender(api, async (file, { client, idempotencyKey, signal, onProgress }) => {
    // Signed for each attempt, so that no URL expires while its file waits in the queue.
    const { url, key, headers } = await client.post<Ticket>(
      '/uploads/sign',
      { id: idempotencyKey, name: file.name, type: file.type, size: file.size },
      { signal },
    )
    await s3.put(url, file, {
      headers,
      signal,
      onUploadProgress: ({ loaded }) => onProgress(loaded),
    })
    return key
  })
  return createUploadQueue({ send })
}
