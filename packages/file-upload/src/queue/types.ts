import type { ApiClient } from '@seawall/api-client'
import type { Files, UploadFields } from '../send/form-data.ts'
import type { Progress } from '../send/progress.ts'
import type { UploadFilesOptions } from '../send/upload-files.ts'
import type { Refusal, ValidationResult } from '../validation/result.ts'
import type { UploadRules } from '../validation/rules.ts'

export type UploadState<T = unknown> =
  | { status: 'queued' | 'uploading' | 'paused' | 'cancelled' }
  | { status: 'done'; data: T }
  /** With the built-in senders, `error` is the client's `ApiError`. */
  | { status: 'failed'; error: Error }
  | { status: 'refused'; refusal: Refusal }

export type UploadStatus = UploadState['status']

interface UploadIdentity {
  id: string
  file: File
  /** The file's name, in composed form (NFC). */
  name: string
  /** Its place in a dropped or picked folder, such as `trip/day-1/a.jpg`. Otherwise its name. */
  path: string
  /** The id of an earlier item with the same path, size and modification time. */
  duplicateOf?: string
}

/** One file's state. It never changes: the queue replaces it. */
export type UploadItem<T = unknown> = Readonly<UploadIdentity & Progress & UploadState<T>>

export interface QueueProgress extends Progress {
  /** Bytes a second, over the last five seconds. */
  speed: number
  /** Milliseconds until the queued and running files are sent. Unknown while `speed` is 0. */
  timeLeft: number | undefined
}

export interface SendContext {
  /** Aborts when this attempt must stop: on pause, cancel or remove. */
  signal: AbortSignal
  /**
   * Aborts when the file is cancelled or removed, also between attempts, so that a sender can
   * delete what the server has. Every attempt at one upload gets the same signal.
   */
  discarded: AbortSignal
  /** Reports the file's bytes sent so far. The first report gives the offset it starts from. */
  onProgress: (loaded: number) => void
}

/** Sends one file, and resolves with the server's answer. */
export type UploadSender<T = unknown> = (file: File, context: SendContext) => Promise<T>

/** Sends each file in a multipart request of its own. */
export interface MultipartTarget<T = unknown> {
  client: ApiClient
  url: string
  /** Read when a file is added, or at its first `resume()` without `autoStart`. */
  fields?: UploadFields | ((file: File) => UploadFields)
  /** Further options for each file's `uploadFiles` call, such as `key`, `path` or `stallTimeout`. */
  request?: Omit<UploadFilesOptions<T>, 'fields' | 'signal' | 'onProgress'>
  send?: undefined
}

export interface QueueSettings<T = unknown> {
  /** @default the defaults of `validateFile` */
  rules?: UploadRules
  /** Runs just before a file is sent. Pass `inspectFile` to catch renamed files. */
  inspect?: (file: File, rules: UploadRules) => Promise<ValidationResult>
  /**
   * How many files are sent at once.
   * @default 3
   */
  concurrency?: number
  /**
   * With `false`, files are added as `paused`, and wait for `resume()`.
   * @default true
   */
  autoStart?: boolean
  /**
   * What happens to a file that the queue already holds. Either way it gets `duplicateOf`.
   * @default 'allow'
   */
  duplicates?: 'allow' | 'refuse'
  /**
   * A valid pick beyond `maxFiles` takes the place of the oldest file, which is removed.
   * @default false
   */
  replace?: boolean
  /**
   * Finished files count toward `maxFiles` and `maxTotalSize` too, as for the attachments of one
   * message. With `replace` they always do.
   * @default false
   */
  countDone?: boolean
  /** Called when a file is done, has failed or is refused. */
  onSettled?: (item: UploadItem<T>) => void
}

/** Give `client` and `url`, or a `send` function such as `tusSender` or `createSender` gives. */
export type UploadQueueOptions<T = unknown> = QueueSettings<T> &
  (MultipartTarget<T> | { send: UploadSender<T> })

export interface UploadActions<T = unknown> {
  /** Validates and queues files. Returns their items, the refused ones too. */
  add: (files: Files) => UploadItem<T>[]
  /** Holds one file, or all. On `resume`, a sender that cannot resume starts the file again. */
  pause: (id?: string) => void
  resume: (id?: string) => void
  /** Stops one unfinished file, or all. They stay in the list. */
  cancel: (id?: string) => void
  /** Checks and queues a failed, cancelled or refused file again. Without an id: every failed one. */
  retry: (id?: string) => void
  /** Takes a file off the list, cancelling it if it is unfinished. */
  remove: (id: string) => void
  /** Removes every file. */
  clear: () => void
  /** Resolves once nothing is queued or uploading. It never rejects. */
  settled: () => Promise<void>
}

export interface UploadQueue<T = unknown> extends UploadActions<T> {
  /** In the order added. The same array until something changes. */
  readonly items: readonly UploadItem<T>[]
  /** By bytes, over all files but the refused and cancelled ones. */
  readonly progress: QueueProgress
  readonly counts: Readonly<Record<UploadStatus, number>>
  /** Calls `listener` in a microtask after each change. Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void
}
