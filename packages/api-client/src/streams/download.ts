import { parse } from 'content-disposition'
import type { ApiClient } from '../client-types.ts'
import type { CallOptions } from '../options.ts'
import { escapeHighBytes, unescapeUrl } from '../request/escapes.ts'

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

/** Control characters, and the ones that turn text around to disguise an extension. */
const invisible = /[\p{Cc}\p{Bidi_Control}]/gu

/** Browsers read a plain `filename` as UTF-8 where it can be, whether its bytes are raw or escaped. */
function asUtf8(name: string): string {
  const escaped = escapeHighBytes(name)
  const decoded = unescapeUrl(escaped)
  return decoded === escaped ? name : decoded
}

function declaredName(disposition: string): string {
  // Some servers leave the type out, and begin with the name.
  const { parameters } = parse(`attachment; ${disposition}`)
  const name = parameters.filename ?? ''
  return parameters['filename*'] ? name : asUtf8(name)
}

/** The last part of a path. A colon would name a drive on Windows, and a leading dot hides a file. */
function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1)!
  return last
    .replace(invisible, '')
    .replaceAll(':', '_')
    .replace(/^[.\s]+/, '')
    .trimEnd()
}

/** Fetches a file, with the name that the server gives it. */
export async function download(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: DownloadOptions = {},
): Promise<Download> {
  const response = await client.request<Blob>({ ...options, url, responseType: 'blob' })
  const declared = declaredName(response.headers.get('content-disposition') ?? '')
  const path = new URL(response.url).pathname
  return {
    blob: response.data,
    filename: safeName(declared) || safeName(unescapeUrl(path)) || 'download',
  }
}
