import { effectScope, onScopeDispose, ReactiveEffect } from 'vue'
import { hasPage, listen } from '../page.ts'
import type { State } from '../store/state.ts'
import { failureReporter } from './error.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { createReplica } from './replica.ts'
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
  const replica = createReplica(id, state, storage, options, () => tellTabs?.())
  let timer: ReturnType<typeof setTimeout> | undefined
  let restoring: { done: Promise<void> | undefined } | undefined

  // Unlike a deep watcher, this walks the state once for each write, and not for each change.
  const changes = scope.run(() => new ReactiveEffect(replica.isUnsaved))!
  const schedule = (): void => void (timer ??= setTimeout(() => void flush(), writeDelay))
  changes.scheduler = schedule

  function* read(): Steps {
    yield* replica.pull()
    if (changes.run() && scope.active) schedule()
    else cancel()
  }

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function flush(isLeaving?: boolean): Promise<void> | undefined {
    cancel()
    changes.run()
    return run(replica.push(isLeaving))
  }

  scope.run(() => {
    changes.run()
    onScopeDispose(() => void flush(true))
    if (!hasPage()) return
    listen(window, 'pagehide', () => void flush(true))
    listen(
      document,
      'visibilitychange',
      () => void (document.visibilityState === 'hidden' && flush(true)),
    )
    if (options.sync)
      tellTabs = connectTabs(options.key ?? id, () => void (restoring && run(read())))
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
