import type { ApiClient } from '@seawall/api-client'
import { fingerprintOf } from '../queue/path.ts'
import type { UploadSender } from '../queue/types.ts'
import type { UploadFields } from '../send/form-data.ts'
import type { StallOptions } from '../send/stall.ts'
import { createAddresses, type TusStorage } from './addresses.ts'
import { createHttpStack } from './http-stack.ts'
import { toMetadata } from './metadata.ts'
import { transfer } from './transfer.ts'

export interface TusOptions extends StallOptions {
  /** Sent as metadata, beside `filename` and `filetype`. */
  fields?: UploadFields | ((file: File) => UploadFields)
  /**
   * The most bytes in one request.
   * @default 8 * 1024 * 1024
   */
  chunkSize?: number
  /**
   * The milliseconds before each automatic resume. The list starts again once bytes get through.
   * @default [0, 1000, 3000, 5000, 10_000]
   */
  retryDelays?: number[]
  /**
   * Where the URLs of unfinished uploads are kept for after a reload, or `false` for nowhere.
   * @default localStorage, in a browser
   */
  storage?: TusStorage | false
}

export interface TusResult {
  /** The finished upload's URL. */
  url: string
  /** The decoded body of the last answer. Most tus servers send none. */
  data: unknown
}

/** A resumable sender for the queue. Every request goes through `client` and its interceptors. */
export function tusSender(
  client: ApiClient,
  endpoint: string,
  options: TusOptions = {},
): UploadSender<TusResult> {
  const {
    fields,
    chunkSize = 8 * 1024 * 1024,
    retryDelays = [0, 1000, 3000, 5000, 10_000],
  } = options
  if (!(chunkSize >= 1)) throw new RangeError(`chunkSize must be 1 or more, not ${chunkSize}.`)
  const addresses = createAddresses(options.storage)
  /** Each upload's URL, by its `discarded` signal, which lasts across its attempts. */
  const urls = new WeakMap<AbortSignal, string | undefined>()
  /** The `discarded` signal of each attempt. One that was paused may not have unwound yet. */
  const running = new Map<AbortSignal, AbortSignal>()

  const isInUse = (url?: string): boolean =>
    [...running].some(([attempt, upload]) => !attempt.aborted && urls.get(upload) === url)

  function terminate(url: string | undefined): void {
    if (!url) return
    addresses.delete(url)
    // Nobody waits for this, and a server expires what it was not told to delete.
    client.delete(url, { headers: { 'tus-resumable': '1.0.0' } }).catch(() => undefined)
  }

  return async (file, { signal, discarded, onProgress }) => {
    const metadata = toMetadata(file, typeof fields === 'function' ? fields(file) : fields)
    const fingerprint = JSON.stringify([endpoint, fingerprintOf(file), metadata])
    if (!urls.has(discarded)) {
      discarded.addEventListener('abort', () => terminate(urls.get(discarded)))
    }
    // Two picks of one file must not write to one upload.
    const known = urls.get(discarded) ?? addresses.get(fingerprint)
    urls.set(discarded, isInUse(known) ? undefined : known)

    running.set(signal, discarded)
    try {
      const { data } = await transfer(file, {
        endpoint,
        uploadUrl: urls.get(discarded),
        httpStack: createHttpStack(client, signal, options),
        metadata,
        chunkSize: Math.floor(chunkSize),
        retryDelays,
        signal,
        onProgress,
        onUrl(url) {
          urls.set(discarded, url)
          addresses.set(fingerprint, url)
        },
      })
      const url = urls.get(discarded)!
      addresses.delete(url)
      return { url, data }
    } finally {
      running.delete(signal)
    }
  }
}
