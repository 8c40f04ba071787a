import type { ApiClient } from '@seawall/api-client'
import { fingerprintOf } from '../queue/path.ts'
import type { UploadSender } from '../queue/types.ts'
import type { UploadFields } from '../send/form-data.ts'
import type { StallOptions } from '../send/stall.ts'
import { createAddresses, type TusStorage } from './addresses.ts'
import { createHttpStack } from './http-stack.ts'
import { toMetadata } from './metadata.ts'
import { RemoteUpload } from './remote-upload.ts'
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
   * The milliseconds before each automatic resume, or longer if the server asks. The list starts again once bytes get through.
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
  /** By the `discarded` signal, which lasts across a file's attempts. */
  const remotes = new WeakMap<AbortSignal, RemoteUpload>()
  /** By the signal of each attempt. One that was paused may not have unwound yet. */
  const running = new Map<AbortSignal, RemoteUpload>()

  const isInUse = (url?: string): boolean =>
    [...running].some(([attempt, remote]) => !attempt.aborted && remote.url === url)

  function terminate({ url }: RemoteUpload): void {
    if (!url) return
    addresses.delete(url)
    // Nobody waits for this, and a server expires what it was not told to delete.
    client.delete(url, { headers: { 'tus-resumable': '1.0.0' } }).catch(() => undefined)
  }

  function remoteFor(file: File, discarded: AbortSignal): RemoteUpload {
    if (!remotes.has(discarded)) {
      // After a reload, nothing would tell a refused upload from one whose answer was lost.
      const remote = new RemoteUpload(file.size, addresses.delete)
      remotes.set(discarded, remote)
      discarded.addEventListener('abort', () => terminate(remote))
    }
    return remotes.get(discarded)!
  }

  return async (file, { signal, discarded, onProgress }) => {
    const metadata = toMetadata(file, typeof fields === 'function' ? fields(file) : fields)
    const fingerprint = JSON.stringify([endpoint, fingerprintOf(file), metadata])
    const remote = remoteFor(file, discarded)
    // Two picks of one file must not write to one upload.
    const known = remote.url ?? addresses.get(fingerprint)
    remote.moveTo(isInUse(known) ? undefined : known)
    remote.beginAttempt()

    running.set(signal, remote)
    try {
      const { data } = await transfer(file, {
        endpoint,
        remote,
        httpStack: createHttpStack(client, remote, signal, options),
        metadata,
        chunkSize: Math.floor(chunkSize),
        retryDelays,
        signal,
        onProgress,
        onUrl(url) {
          remote.moveTo(url)
          addresses.set(fingerprint, url)
        },
      })
      addresses.delete(remote.url!)
      return { url: remote.url!, data }
    } finally {
      running.delete(signal)
    }
  }
}
