import { shallowRef, watch } from 'vue'
import type { InputTracker } from './input-tracker.ts'
import type { ResourceStatus } from './resource-types.ts'

export type Outcome<T> =
  { status: 'success'; data: T; updatedAt: number } | { status: 'error'; error: unknown }

interface LoaderOptions<T> {
  fetch: (signal: AbortSignal) => T | PromiseLike<T>
  tracker: InputTracker
  keepData: boolean
  timeout: number | false
  onOutcome: (outcome: Outcome<T>) => void
}

interface Load {
  controller: AbortController
  timer?: ReturnType<typeof setTimeout>
  resolve: () => void
  /** It reads again what `data` already holds, so an edit of that is newer than its answer. */
  yieldsToEdit?: boolean
}

/** A resource's state, and the one load that may change it. */
export class Loader<T> {
  readonly status = shallowRef<ResourceStatus>('idle')
  readonly data = shallowRef<T>()
  readonly error = shallowRef<unknown>()
  readonly updatedAt = shallowRef<number>()
  private readonly options: LoaderOptions<T>
  private current: Load | undefined
  /** `data` came from a load with the present inputs. */
  private isDataForInput = false

  constructor(options: LoaderOptions<T>) {
    this.options = options
    const onEdit = (): void => {
      if (this.current?.yieldsToEdit && this.data.value !== undefined) this.cancel()
    }
    watch(this.data, onEdit, { flush: 'sync' })
  }

  get isBusy(): boolean {
    return this.current !== undefined
  }

  /** Replaces the load in flight. It resolves when the new one has ended or was replaced. */
  start({ hasNewInput }: { hasNewInput: boolean }): Promise<void> {
    const { fetch, tracker, keepData, timeout } = this.options
    this.abort()
    if (hasNewInput) this.isDataForInput = false
    return new Promise((resolve) => {
      const load: Load = { controller: new AbortController(), resolve }
      this.current = load
      if (timeout !== false) load.timer = setTimeout(() => this.expire(load, timeout), timeout)
      this.enter('loading', { dropsData: hasNewInput && !keepData })

      new Promise<T>((settle) => settle(tracker.run(() => fetch(load.controller.signal)))).then(
        (data) => this.finish(load, { status: 'success', data, updatedAt: Date.now() }),
        (error) => this.finish(load, { status: 'error', error }),
      )
      // Only now, since a fetcher may begin by changing `data` itself.
      load.yieldsToEdit = this.isDataForInput
    })
  }

  show(outcome: Outcome<T>): void {
    if (outcome.status === 'error') {
      this.enter('error', { error: outcome.error, dropsData: !this.options.keepData })
      return
    }
    this.isDataForInput = true
    this.options.tracker.ignore(() => {
      this.data.value = outcome.data
      this.updatedAt.value = outcome.updatedAt
    })
    this.enter('success')
  }

  /** Stops loading, and keeps the data. */
  cancel(): void {
    this.abort()
    if (this.status.value !== 'loading') return
    this.enter(this.updatedAt.value === undefined ? 'idle' : 'success')
  }

  clear(): void {
    this.abort()
    this.enter('idle', { dropsData: true })
  }

  private enter(
    status: ResourceStatus,
    { error, dropsData }: { error?: unknown; dropsData?: boolean } = {},
  ): void {
    // A fetcher may read this resource's own state, which must not start it again.
    this.options.tracker.ignore(() => {
      this.error.value = error
      if (dropsData) {
        this.isDataForInput = false
        this.data.value = undefined
        this.updatedAt.value = undefined
      }
      this.status.value = status
    })
  }

  private finish(load: Load, outcome: Outcome<T>): void {
    if (load !== this.current) return
    this.release(load)
    this.show(outcome)
    this.options.onOutcome(outcome)
  }

  private expire(load: Load, timeout: number): void {
    const error = Object.assign(new Error(`Loading took longer than ${timeout} ms.`), {
      name: 'TimeoutError',
      kind: 'timeout',
      code: 'TIMEOUT',
    })
    this.finish(load, { status: 'error', error })
    load.controller.abort(error)
  }

  private abort(): void {
    const load = this.current
    if (!load) return
    this.release(load)
    load.controller.abort()
  }

  private release(load: Load): void {
    this.current = undefined
    clearTimeout(load.timer)
    load.resolve()
  }
}
