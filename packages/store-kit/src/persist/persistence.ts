import { effectScope, onScopeDispose, ReactiveEffect } from 'vue'
import { hasPage, listen } from '../page.ts'
import type { State } from '../store/state.ts'
import { failureReporter } from './error.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { Replica } from './replica.ts'
import { createQueue, type Steps } from './steps.ts'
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
  const fail = failureReporter(id, options)
  const run = (steps: Steps): Promise<void> | undefined =>
    queue(steps, (cause) => fail('write-failed', cause))
  let tellTabs: (() => void) | undefined
  const replica = new Replica({ id, state, storage, options, onWritten: () => tellTabs?.() })
  let timer: ReturnType<typeof setTimeout> | undefined
  let restoring: { done: Promise<void> | undefined } | undefined

  // Unlike a deep watcher, this walks the state once for each write, and not for each change.
  const changes = scope.run(() => new ReactiveEffect(() => replica.isUnsaved()))!
  changes.scheduler = schedule

  function schedule(): void {
    timer ??= setTimeout(() => void flush(), writeDelay)
  }

  function* read(): Steps {
    yield* replica.pull()
    const isUnsaved = changes.run()
    if (isUnsaved && scope.active) schedule()
    else cancel()
  }

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function flush({ isLeaving = false } = {}): Promise<void> | undefined {
    cancel()
    changes.run()
    return run(replica.push(isLeaving))
  }

  scope.run(() => {
    changes.run()
    onScopeDispose(() => void flush({ isLeaving: true }))
    if (!hasPage()) return
    listen(window, 'pagehide', () => void flush({ isLeaving: true }))
    listen(document, 'visibilitychange', () => {
      if (document.visibilityState === 'hidden') void flush({ isLeaving: true })
    })
    if (!options.sync) return
    tellTabs = connectTabs(options.key ?? id, () => {
      if (restoring) void run(read())
    })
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
    flush: () => flush(),
    clear() {
      cancel()
      changes.run()
      return run(replica.forget())
    },
    stop: () => scope.stop(),
  }
}
