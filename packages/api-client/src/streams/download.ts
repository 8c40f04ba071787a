import type { ApiClient } from '../client-types.ts'
import type { CallOptions } from '../exchange.ts'
import { filenameOf } from './filename.ts'

export interface DownloadOptions extends Omit<CallOptions, 'responseType'> {
  /** @default 'GET' */
  method?: string
  body?: unknown
}

export interface Download {
  blob: Blob
  /** From Content-Disposition, else the end of the URL, else `download`. It never holds a path. */
  filename: string
}

/** Fetches a file, with the name that the server gives it. */
export async function download(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: DownloadOptions = {},
): Promise<Download> {
  const response = await client.request<Blob>({ ...options, url, responseType: 'blob' })
  const disposition = response.headers.get('content-disposition') ?? ''
  return { blob: response.data, filename: filenameOf(disposition, response.url) }
}
