import { isApiError, type ApiClient } from '@seawall/api-client'
import { senderOf, type PinnedContext } from '../queue/create-sender.ts'
import type { UploadSender } from '../queue/types.ts'
import type { UploadFields } from '../send/form-data.ts'
import type { StallOptions } from '../send/stall.ts'
import { createAddresses, type TusStorage } from './addresses.ts'
import { createHttpStack } from './http-stack.ts'
import { toMetadata } from './metadata.ts'
import { isGone, RemoteUpload } from './remote-upload.ts'
import { transfer } from './transfer.ts'
import { fingerprintFor, toUnfinished, type UnfinishedUpload } from './unfinished.ts'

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
  /** Names the user, so that nobody is shown, or resumes, another's unfinished upload. */
  scope?: () => string | undefined
}

export interface TusResult {
  /** The finished upload's URL. */
  url: string
  /** The decoded body of the last answer. Most tus servers send none. */
  data: unknown
}

export interface TusSender extends UploadSender<TusResult> {
  /** The present user's uploads that have stopped halfway, also before a reload. Oldest first. */
  unfinished: () => UnfinishedUpload[]
  /** Deletes one on the server. If that fails, it rejects, and the upload stays listed. */
  discard: (url: string) => Promise<void>
}

/** A resumable sender for the queue. Every request goes through `client` and its interceptors. */
export function tusSender(
  client: ApiClient,
  endpoint: string,
  options: TusOptions = {},
): TusSender {
  const {
    scope,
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

  async function terminate(url: string, caller: ApiClient): Promise<void> {
    try {
      await caller.delete(url, { headers: { 'tus-resumable': '1.0.0' } })
    } catch (error) {
      if (!isApiError(error) || !isGone(error)) throw error
    }
    addresses.delete(url)
  }

  function abandon({ url }: RemoteUpload, caller: ApiClient): void {
    if (!url) return
    addresses.delete(url)
    // Nobody waits for this, and a server expires what it was not told to delete.
    terminate(url, caller).catch(() => undefined)
  }

  function remoteFor(file: File, { discarded, client: pinned }: PinnedContext): RemoteUpload {
    if (!remotes.has(discarded)) {
      // After a reload, nothing would tell a refused upload from one whose answer was lost.
      const remote = new RemoteUpload(file.size, addresses.delete)
      remotes.set(discarded, remote)
      discarded.addEventListener('abort', () => abandon(remote, pinned))
    }
    return remotes.get(discarded)!
  }

  async function send(file: File, context: PinnedContext, owner?: string): Promise<TusResult> {
    const { signal, onProgress } = context
    const metadata = toMetadata(file, context.fields)
    const fingerprint = fingerprintFor(file, { endpoint, metadata, owner })
    const visitors = fingerprintFor(file, { endpoint, metadata, owner: undefined })
    const remote = remoteFor(file, context)
    // Two picks of one file must not write to one upload.
    const known = remote.url ?? addresses.get(fingerprint) ?? addresses.get(visitors)
    remote.moveTo(isInUse(known) ? undefined : known)
    remote.beginAttempt()

    running.set(signal, remote)
    try {
      const { data } = await transfer(file, {
        endpoint,
        remote,
        httpStack: createHttpStack(context.client, remote, signal, options),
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

  function onAdd(): (file: File, context: PinnedContext) => Promise<TusResult> {
    const owner = scope?.()
    return (file, context) => send(file, context, owner)
  }

  return Object.assign(senderOf(client, onAdd, options), {
    unfinished: () =>
      addresses
        .list()
        .filter(([, url]) => !isInUse(url))
        .flatMap((entry) => toUnfinished(entry, { endpoint, owner: scope?.() }) ?? []),
    discard: (url: string) => terminate(url, client),
  })
}
