import { pinSignIn, type ApiClient } from '@seawall/api-client'
import { snapshotOf, type UploadFields } from '../send/form-data.ts'
import type { SendContext, UploadSender } from './types.ts'
import { UploadKey } from './upload-key.ts'

export interface PinnedContext extends SendContext {
  /** Its calls belong to the sign-in that added the file, and fail unsent once that has ended. */
  client: ApiClient
  /** As they were when the file was added, or first resumed in a queue without `autoStart`. */
  fields: UploadFields
  /** The same for each attempt that could repeat an earlier one. */
  idempotencyKey: string
}

export interface SenderOptions {
  fields?: UploadFields | ((file: File) => UploadFields)
}

/** One file's upload, across its attempts. */
export interface Upload<T> {
  /** Called once the user has asked for the file to be sent, which may be long before it is. */
  submit: () => void
  send: (context: SendContext) => Promise<T>
}

/** Called when files are added. It gives the function that begins each one's upload. */
type BeginBatch<T> = () => (file: File) => Upload<T>

type Send<T> = (file: File, context: PinnedContext) => Promise<T>

const batchesOf = new WeakMap<UploadSender, BeginBatch<unknown>>()

/** A `send` for the queue that is tied to the user and the `fields` of the moment a file is added. */
export function createSender<T>(
  client: ApiClient,
  send: Send<T>,
  options: SenderOptions = {},
): UploadSender<T> {
  return senderOf(client, () => send, options)
}

/** The same, for a sender that has more to note when files are added. */
export function senderOf<T>(
  client: ApiClient,
  onAdd: () => Send<T>,
  options: SenderOptions,
): UploadSender<T> {
  const beginBatch: BeginBatch<T> = () => {
    const pinned = pinSignIn(client)
    const send = onAdd()
    return (file) => createUpload(file, pinned, send, options)
  }
  // Wrapped in another function, it learns of a file only with the first attempt.
  const uploads = new WeakMap<AbortSignal, Upload<T>>()
  const sender: UploadSender<T> = (file, context) => {
    if (!uploads.has(context.discarded)) uploads.set(context.discarded, beginBatch()(file))
    return uploads.get(context.discarded)!.send(context)
  }
  batchesOf.set(sender, beginBatch)
  return sender
}

/** For any sender. A plain function has nothing to note. */
export function beginBatch<T>(sender: UploadSender<T>): (file: File) => Upload<T> {
  const begin = batchesOf.get(sender) as BeginBatch<T> | undefined
  return begin?.() ?? ((file) => ({ submit() {}, send: (context) => sender(file, context) }))
}

function createUpload<T>(
  file: File,
  client: ApiClient,
  send: Send<T>,
  { fields = {} }: SenderOptions,
): Upload<T> {
  const key = new UploadKey()
  let values: UploadFields | undefined
  const readFields = (): UploadFields =>
    (values ??= snapshotOf({ ...(typeof fields === 'function' ? fields(file) : fields) }))
  return {
    submit() {
      try {
        readFields()
      } catch {
        // The attempt asks again, and then fails this file alone.
      }
    },
    send: (context) =>
      key.use((idempotencyKey) =>
        send(file, { ...context, client, fields: readFields(), idempotencyKey }),
      ),
  }
}
