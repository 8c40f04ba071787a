import { computed, onScopeDispose, shallowRef, triggerRef, type ComputedRef } from 'vue'
import { createUploadQueue } from '../queue/create-upload-queue.ts'
import { isBusy } from '../queue/ledger.ts'
import type {
  QueueProgress,
  UploadActions,
  UploadItem,
  UploadQueue,
  UploadQueueOptions,
} from '../queue/types.ts'

export interface UseUpload<T = unknown> extends UploadActions<T> {
  items: ComputedRef<readonly UploadItem<T>[]>
  progress: ComputedRef<QueueProgress>
  counts: ComputedRef<UploadQueue['counts']>
  /** Whether any file is queued or uploading. */
  isUploading: ComputedRef<boolean>
}

/** Rendering a list longer than this for every change would leave the page no time for input. */
const longList = 200
const longListInterval = 250

/**
 * An upload queue as refs. One that it creates stops with the component. Pass a queue of your own
 * to let uploads carry on across pages.
 */
export function useUpload<T = unknown>(
  source: UploadQueueOptions<T> | UploadQueue<T>,
): UseUpload<T> {
  const queue = 'subscribe' in source ? source : createUploadQueue(source)
  const current = shallowRef(queue)
  const counts = computed(() => current.value.counts)
  let timer: ReturnType<typeof setTimeout> | undefined

  function refresh(): void {
    clearTimeout(timer)
    timer = undefined
    triggerRef(current)
  }

  /** What the user did shows at once, however long the list. */
  function shown<Args extends unknown[], Result>(act: (...args: Args) => Result) {
    return (...args: Args): Result => {
      const result = act(...args)
      refresh()
      return result
    }
  }

  const unsubscribe = queue.subscribe(() => {
    const length = Object.values(queue.counts).reduce((sum, count) => sum + count)
    if (length > longList && isBusy(queue.counts)) timer ??= setTimeout(refresh, longListInterval)
    else refresh()
  })

  onScopeDispose(() => {
    unsubscribe()
    clearTimeout(timer)
    // Paused and not cancelled, so that a resumable upload can go on when the user comes back.
    if (queue !== source) queue.pause()
  }, true)

  return {
    items: computed(() => current.value.items),
    progress: computed(() => current.value.progress),
    counts,
    isUploading: computed(() => isBusy(counts.value)),
    add: shown(queue.add),
    pause: shown(queue.pause),
    resume: shown(queue.resume),
    cancel: shown(queue.cancel),
    retry: shown(queue.retry),
    remove: shown(queue.remove),
    clear: shown(queue.clear),
    settled: queue.settled,
  }
}
