import { listFiles } from '../send/form-data.ts'
import { toProgress } from '../send/progress.ts'
import { admitTo, type Admitted } from './admission.ts'
import { beginBatch, type Upload } from './create-sender.ts'
import { createLedger, isBusy, isCounted } from './ledger.ts'
import { multipartSender } from './multipart-sender.ts'
import { createObservers } from './observers.ts'
import { createRunner } from './runner.ts'
import type { UploadItem, UploadQueue, UploadQueueOptions, UploadStatus } from './types.ts'

/** Many files, each with its own state. One that is refused or fails never stops the others. */
export function createUploadQueue<T = unknown>(options: UploadQueueOptions<T>): UploadQueue<T> {
  const { autoStart = true, onSettled } = options
  const ledger = createLedger<T>()
  const sender = options.send ?? multipartSender(options)
  const uploads = new Map<string, Upload<T>>()
  const runner = createRunner(ledger, (id) => uploads.get(id)!, options, commit)
  const observers = createObservers(() => isBusy(ledger.counts))
  let lastId = 0

  /** Ends every change. */
  function commit(settled?: UploadItem<T>): void {
    if (settled) announce(settled)
    runner.fill()
    observers.tellOfChange()
  }

  function announce(item: UploadItem<T>): void {
    if (onSettled) queueMicrotask(() => onSettled(item))
  }

  function admit(
    id: string,
    file: File,
    status: Admitted,
    replaceable?: UploadItem<T>[],
  ): UploadItem<T> {
    const item = admitTo(ledger, { id, file, status, replaceable }, options, drop)
    if (item.status === 'refused') announce(item)
    return item
  }

  /** An action on one item, or on all, that skips those in any other status. */
  function action(from: UploadStatus[], change: (item: UploadItem<T>) => void) {
    return (id?: string): void => {
      for (const item of id === undefined ? ledger.list() : [ledger.get(id)]) {
        if (item && from.includes(item.status)) change(item)
      }
      commit()
    }
  }

  function drop(id: string): void {
    runner.discard(id)
    ledger.delete(id)
    uploads.delete(id)
  }

  function remove(ids: string[]): void {
    for (const id of ids) drop(id)
    commit()
  }

  function requeue(item: UploadItem<T>): void {
    uploads.get(item.id)!.submit()
    if (isCounted(item)) ledger.put(item, { status: 'queued' }, item.loaded)
    else admit(item.id, item.file, 'queued')
  }

  const retryOne = action(['failed', 'cancelled', 'refused'], requeue)
  const retryFailed = action(['failed'], requeue)

  return {
    get items() {
      return ledger.list()
    },
    get counts() {
      return { ...ledger.counts }
    },
    get progress() {
      const { loaded, bytes, bytesToSend } = ledger.tally
      const speed = runner.speed()
      const timeLeft = speed ? Math.ceil((bytesToSend * 1000) / speed) : undefined
      return { ...toProgress(loaded, bytes), speed, timeLeft }
    },
    add(files) {
      const status = autoStart ? 'queued' : 'paused'
      // The files of one pick do not replace each other.
      const earlier = options.replace ? ledger.list().filter(isCounted) : []
      const beginUpload = beginBatch(sender)
      const added = listFiles(files).map((file) => {
        const id = `${++lastId}`
        const upload = beginUpload(file)
        uploads.set(id, upload)
        if (autoStart) upload.submit()
        return admit(id, file, status, earlier)
      })
      commit()
      return added
    },
    pause: action(['queued', 'uploading'], (item) => {
      runner.stop(item.id)
      ledger.put(item, { status: 'paused' }, item.loaded)
    }),
    resume: action(['paused'], requeue),
    cancel: action(['queued', 'uploading', 'paused', 'failed'], (item) => {
      runner.discard(item.id)
      ledger.put(item, { status: 'cancelled' })
    }),
    retry: (id) => (id === undefined ? retryFailed() : retryOne(id)),
    remove: (id) => remove([id]),
    clear: () => remove(ledger.list().map(({ id }) => id)),
    settled: observers.settled,
    subscribe: observers.subscribe,
  }
}
