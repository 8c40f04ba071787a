import { uploadRules } from '@seawall/demo-api/contract'
import { inspectFile } from '@seawall/file-upload'
import { tusSender } from '@seawall/file-upload/tus'
import { useUpload, type UseUpload } from '@seawall/file-upload/vue'
import { api } from '@/api/client.ts'

export type Method = 'multipart' | 'tus'

/** A queue for each way of sending. Both check files by the server's own rules. */
export function useUploads(onStored: () => void): Record<Method, UseUpload> {
  const shared = {
    rules: uploadRules,
    inspect: inspectFile,
    onSettled({ status }: { status: string }): void {
      if (status !== 'refused') onStored()
    },
  }
  return {
    multipart: useUpload({ ...shared, client: api, url: '/uploads' }),
    tus: useUpload({ ...shared, send: tusSender(api, '/uploads/tus', { chunkSize: 1024 * 1024 }) }),
  }
}
