import type { ApiClient, TypedOptions } from '@seawall/api-client'
import { refuseUnreadable } from '../validation/result.ts'
import { buildFormData, listFiles, nameOf, type Files, type UploadFields } from './form-data.ts'
import { toProgress, type Progress } from './progress.ts'
import { findUnreadable } from './readable.ts'
import { watchForStall, type StallOptions } from './stall.ts'

/** The client's call options (`signal`, `path`, `headers`, `schema` and so on), and these. */
export interface UploadFilesOptions<T = unknown>
  extends Omit<TypedOptions<T>, 'onUploadProgress'>, StallOptions {
  /** Sent in the same form, before the files. */
  fields?: UploadFields
  /**
   * The form key of the files.
   * @default 'file'
   */
  key?: string
  /** @default 'POST' */
  method?: 'POST' | 'PUT' | 'PATCH'
  /** Counts the bytes of the whole form. It starts again from 0 when the client repeats the call. */
  onProgress?: (progress: Progress) => void
}

/** Sends the files in one multipart request, and resolves with the server's decoded answer. */
export async function uploadFiles<T = unknown>(
  client: ApiClient,
  url: string,
  files: Files,
  options: UploadFilesOptions<T> = {},
): Promise<T> {
  const { fields, key, method = 'POST', onProgress, stallTimeout, ...call } = options
  const list = listFiles(files)
  const headers = call.headers instanceof Headers ? Object.fromEntries(call.headers) : call.headers
  let latest = toProgress(
    0,
    list.reduce((sum, file) => sum + file.size, 0),
  )

  const { data } = await watchForStall(
    (signal, advance) =>
      client.request<T>({
        ...call,
        method,
        url,
        signal,
        body: buildFormData(list, fields, key),
        headers: { ...headers, 'content-type': 'multipart/form-data' },
        timeout: call.timeout ?? false,
        // Where the transport knows no total, the size of the files stands in for it.
        onUploadProgress({ loaded, total }) {
          advance()
          latest = toProgress(loaded, total || latest.total)
          onProgress?.(latest)
        },
      }),
    call.signal,
    stallTimeout,
  ).catch((error: unknown) => explain(error, list))
  if (latest.percent < 100) onProgress?.({ ...latest, loaded: latest.total, percent: 100 })
  return data
}

/** The client's error is changed in place, since importing its class would grow every bundle. */
async function explain(error: unknown, files: File[]): Promise<never> {
  const file = await findUnreadable(files, error)
  if (file) {
    const { code, error: message } = refuseUnreadable(nameOf(file))
    Object.assign(error as Error, { kind: 'setup', code, message })
  }
  throw error
}
