import { toProgress } from '../send/progress.ts'
import type { Tally } from '../validation/validate-files.ts'
import { fingerprintOf } from './path.ts'
import type { UploadItem, UploadState, UploadStatus } from './types.ts'

/** The items, with running totals and indexes, so that no change has to walk the list. */
export interface Ledger<T> {
  counts: Record<UploadStatus, number>
  /** The files that count toward the total: all but the refused and cancelled. */
  tally: Tally & { loaded: number; bytesToSend: number; bytesDone: number }
  /** The ids of the queued files, longest waiting first. */
  waiting: Set<string>
  get: (id: string) => UploadItem<T> | undefined
  list: () => UploadItem<T>[]
  /** The id of a counted item that holds the same file. */
  findTwin: (file: File) => string | undefined
  /** Stores a copy of `item` in a new state. */
  put: (item: Draft, state: UploadState<T>, loaded?: number) => UploadItem<T>
  delete: (id: string) => void
}

type Draft = Pick<UploadItem, 'id' | 'file' | 'name' | 'path' | 'duplicateOf'>

export function isCounted(item?: UploadItem): boolean {
  return !!item && item.status !== 'refused' && item.status !== 'cancelled'
}

export function isBusy({ queued, uploading }: Record<UploadStatus, number>): boolean {
  return queued + uploading > 0
}

export function createLedger<T>(): Ledger<T> {
  const items = new Map<string, UploadItem<T>>()
  const twins = new Map<string, Set<string>>()
  const waiting = new Set<string>()
  const counts = {
    queued: 0,
    uploading: 0,
    paused: 0,
    done: 0,
    failed: 0,
    cancelled: 0,
    refused: 0,
  }
  const tally = { count: 0, bytes: 0, loaded: 0, bytesToSend: 0, bytesDone: 0 }
  let list: UploadItem<T>[] | undefined

  function count(item: UploadItem | undefined, sign: 1 | -1): void {
    if (!item) return
    const { status, total, loaded } = item
    counts[status] += sign
    if (!isCounted(item)) return
    tally.count += sign
    tally.bytes += sign * total
    tally.loaded += sign * loaded
    if (status === 'done') tally.bytesDone += sign * total
    if (status === 'queued' || status === 'uploading') tally.bytesToSend += sign * (total - loaded)
  }

  function index({ id, file }: Draft, isPresent: boolean): void {
    const fingerprint = fingerprintOf(file)
    const ids = twins.get(fingerprint) ?? new Set()
    if (isPresent) twins.set(fingerprint, ids.add(id))
    else ids.delete(id)
    if (!ids.size) twins.delete(fingerprint)
  }

  function replace(id: string, next?: UploadItem<T>): void {
    const previous = items.get(id)
    count(previous, -1)
    count(next, 1)
    if (isCounted(previous) !== isCounted(next)) index((previous ?? next)!, isCounted(next))
    if (next?.status === 'queued') waiting.add(id)
    else waiting.delete(id)
    if (next) items.set(id, next)
    else items.delete(id)
    list = undefined
  }

  return {
    counts,
    tally,
    waiting,
    get: (id) => items.get(id),
    list: () => (list ??= [...items.values()]),
    findTwin: (file) => twins.get(fingerprintOf(file))?.values().next().value,
    put({ id, file, name, path, duplicateOf }, state, loaded = 0) {
      const item = { id, file, name, path, duplicateOf, ...toProgress(loaded, file.size), ...state }
      replace(id, item)
      return item
    },
    delete: replace,
  }
}
