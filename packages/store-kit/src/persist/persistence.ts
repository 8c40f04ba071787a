import { effectScope, onScopeDispose } from 'vue'
import { hasPage, listen } from '../page.ts'
import type { State } from '../store/state.ts'
import { failureReporter } from './error.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { Replica } from './replica.ts'
import { createQueue, drive, type Steps } from './steps.ts'
import { connectTabs } from './tabs.ts'

const writeDelay = 100

export interface Persistence {
  storage: PersistStorage
  /** Starts the first read, once. */
  restore: () => Promise<void> | undefined
  flush: () => Promise<void> | undefined
  clear: () => Promise<void> | undefined
  stop: () => void
}

/** Decides when a store's replica reads and writes. It ends with the current scope. */
export function createPersistence(
  id: string,
  state: State,
  storage: PersistStorage,
  options: PersistOptions,
): Persistence {
  const scope = effectScope()
  const queue = createQueue()
  const fail = failureReporter(id, options.onError)
  const run = (steps: Steps): Promise<void> | undefined =>
    queue(steps, (cause) => fail('write-failed', cause))
  let tellTabs: (() => void) | undefined
  const replica = scope.run(
    () =>
      new Replica({
        id,
        state,
        storage,
        options,
        onWritten: () => tellTabs?.(),
        onStateChange,
        onScopeChange: followUser,
      }),
  )!
  let timer: ReturnType<typeof setTimeout> | undefined
  let restoring: { done: Promise<void> | undefined } | undefined

  /** The first edit after a sign-out is of whoever is signed in now, and not when it is written. */
  function onStateChange(): void {
    if (restoring && timer === undefined && replica.isVisitors) identify()
    schedule()
  }

  function identify(): void {
    void drive(replica.identify(), (cause) => fail('read-failed', cause))
  }

  function schedule(): void {
    timer ??= setTimeout(() => void flush(), writeDelay)
  }

  function* read(): Steps {
    yield* replica.pull()
    if (replica.isUnsaved() && scope.active) schedule()
    else cancel()
  }

  function readAgain(): void {
    if (restoring) void run(read())
  }

  /** The last user's state goes at once, however long the storage's queue. */
  function followUser(): void {
    identify()
    readAgain()
  }

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function flush({ isLeaving = false } = {}): Promise<void> | undefined {
    cancel()
    if (isLeaving) replica.recheck()
    return run(replica.push(isLeaving))
  }

  scope.run(() => {
    onScopeDispose(() => void flush({ isLeaving: true }))
    if (!hasPage()) return
    listen(window, 'pagehide', () => void flush({ isLeaving: true }))
    listen(document, 'visibilitychange', () => {
      if (document.visibilityState === 'hidden') void flush({ isLeaving: true })
      // The user may have changed in another tab.
      else if (options.scope) readAgain()
    })
    if (options.sync) tellTabs = connectTabs(options.key ?? id, readAgain)
  })

  return {
    storage,
    restore() {
      if (!restoring) {
        restoring = { done: undefined }
        restoring.done = run(read())
      }
      return restoring.done
    },
    flush() {
      if (!replica.isUnsaved()) replica.recheck()
      return flush()
    },
    clear() {
      cancel()
      return run(replica.forget())
    },
    stop: () => scope.stop(),
  }
}
