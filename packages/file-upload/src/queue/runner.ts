import { findUnreadable } from '../send/readable.ts'
import { refuseUnreadable } from '../validation/result.ts'
import type { Upload } from './create-sender.ts'
import type { Ledger } from './ledger.ts'
import { createSpeedometer } from './speedometer.ts'
import type { QueueSettings, UploadItem, UploadState } from './types.ts'

/** Files that fail at once, as behind an open breaker, would otherwise never let the page paint. */
const startsBetweenRests = 100

export interface Runner {
  /** Starts queued files while there is room. */
  fill: () => void
  /** Ends a file's attempt, if one is running. Whatever it reports later is dropped. */
  stop: (id: string) => void
  /** Also tells the sender that the upload will not be resumed. */
  discard: (id: string) => void
  speed: () => number
}

/** Sends the ledger's queued files. `onChange` gets the item when its attempt has ended. */
export function createRunner<T>(
  ledger: Ledger<T>,
  uploadOf: (id: string) => Upload<T>,
  { concurrency = 3, inspect, rules = {} }: QueueSettings<T>,
  onChange: (settled?: UploadItem<T>) => void,
): Runner {
  if (!(concurrency >= 1))
    throw new RangeError(`concurrency must be 1 or more, not ${concurrency}.`)
  const attempts = new Map<string, AbortController>()
  const discards = new Map<string, AbortController>()
  const speedometer = createSpeedometer()
  let starts = 0
  let isIdle = true

  async function attempt(item: UploadItem<T>, signal: AbortSignal): Promise<UploadState<T>> {
    const { id, file } = item
    let previous: number | undefined
    function onProgress(loaded: number): void {
      if (attempts.get(id)?.signal !== signal) return
      const now = ledger.put(item, { status: 'uploading' }, loaded).loaded
      speedometer.add(Math.max(now - (previous ?? now), 0))
      previous = now
      onChange()
    }

    try {
      // Awaited even when there is no check, so that the sender never runs inside `fill`.
      const result = await inspect?.(file, rules)
      if (result?.valid === false) return { status: 'refused', refusal: result }
      signal.throwIfAborted()
      if (!discards.has(id)) discards.set(id, new AbortController())
      const discarded = discards.get(id)!.signal
      const data = await uploadOf(id).send({ signal, onProgress, discarded })
      return { status: 'done', data }
    } catch (cause) {
      if (await findUnreadable([file], cause))
        return { status: 'refused', refusal: refuseUnreadable(item.name) }
      const error = cause instanceof Error ? cause : new Error('The upload failed.', { cause })
      return { status: 'failed', error }
    }
  }

  async function run(item: UploadItem<T>): Promise<void> {
    const controller = new AbortController()
    attempts.set(item.id, controller)
    ledger.put(item, { status: 'uploading' }, item.loaded)
    const state = await attempt(item, controller.signal)
    if (controller.signal.aborted) return

    const isDone = state.status === 'done'
    attempts.delete(item.id)
    if (isDone) discards.delete(item.id)
    onChange(ledger.put(item, state, isDone ? item.total : 0))
  }

  function rest(): void {
    setTimeout(() => {
      starts = 0
      onChange()
    })
  }

  function stop(id: string): void {
    const controller = attempts.get(id)
    attempts.delete(id)
    controller?.abort()
  }

  return {
    fill() {
      if (isIdle) speedometer.restart()
      for (const id of ledger.waiting) {
        if (attempts.size + 1 > concurrency || starts === startsBetweenRests) break
        void run(ledger.get(id)!)
        starts++
        if (starts === startsBetweenRests) rest()
      }
      isIdle = !attempts.size && !ledger.waiting.size
    },
    stop,
    discard(id) {
      stop(id)
      discards.get(id)?.abort()
      discards.delete(id)
    },
    speed: () => (isIdle ? 0 : speedometer.read()),
  }
}
