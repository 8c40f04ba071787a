import { download } from '@seawall/api-client'
import { useAction, type Action } from '@seawall/store-kit'
import { api } from '@/api/client.ts'

/** The browser has begun to read the address long before this. */
const releaseAfter = 10_000

/** Fetches a stored file, which a plain link could not do with the token, and has the browser save it. */
export function useFileDownload(): Action<string, void> {
  return useAction(async (id: string, { signal }) => {
    const options = { path: { id }, signal, idleTimeout: 15_000 }
    const { blob, filename } = await download(api, '/uploads/{id}', options)
    const href = URL.createObjectURL(blob)
    Object.assign(document.createElement('a'), { href, download: filename }).click()
    setTimeout(() => URL.revokeObjectURL(href), releaseAfter)
  })
}
