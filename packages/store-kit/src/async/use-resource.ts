import {
  computed,
  onScopeDispose,
  ReactiveEffect,
  shallowRef,
  toValue,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
  type ShallowRef,
  type WatchSource,
} from 'vue'
import { hasPage, listen, notify, whenMounted } from '../page.ts'
import { checkedDelay } from './duration.ts'
import { toSources } from './inputs.ts'

export type ResourceStatus = 'idle' | 'loading' | 'success' | 'error'

export interface ResourceOptions<T, E = Error> {
  /**
   * With `false`, nothing happens before the first `reload()`.
   * @default true
   */
  immediate?: boolean
  /**
   * While false, the resource is idle and empty.
   * @default true
   */
  enabled?: MaybeRefOrGetter<boolean>
  /**
   * The inputs whose change fetches again.
   * @default whatever the fetcher reads before its first `await`
   */
  watch?: WatchSource | object | readonly (WatchSource | object)[]
  /**
   * Keep the last good data through a change of input and through a failure.
   * @default false
   */
  keepData?: boolean
  /**
   * Milliseconds after which loading becomes a `TimeoutError`. `false` for no limit.
   * @default 30_000
   */
  timeout?: number | false
  /** @default false */
  reloadOnFocus?: boolean
  /** @default false */
  reloadOnReconnect?: boolean
  onSuccess?: (data: T) => void
  onError?: (error: E) => void
}

export interface Resource<T, E = Error> {
  data: ShallowRef<T | undefined>
  error: Readonly<ShallowRef<E | undefined>>
  status: Readonly<ShallowRef<ResourceStatus>>
  loading: ComputedRef<boolean>
  /** When `data` arrived, in epoch milliseconds. */
  updatedAt: Readonly<ShallowRef<number | undefined>>
  /** Resolves when this load has ended or was replaced. It never rejects. */
  reload: () => Promise<void>
  /** Stops the load in flight, and keeps the data. */
  cancel: () => void
}

/** The state of any async read. Only the newest load touches it. */
export function useResource<T, E = Error>(
  fetcher: (context: { signal: AbortSignal }) => T | PromiseLike<T>,
  options: ResourceOptions<T, E> = {},
): Resource<T, E> {
  if (typeof fetcher !== 'function')
    throw new TypeError(
      'useResource needs a function, such as ({ signal }) => api.get(url, { signal }).',
    )
  const { immediate = true, enabled = true, keepData, timeout = 30_000 } = options
  const limit = timeout !== false && checkedDelay('timeout', timeout)
  const isEnabled = computed(() => !!toValue(enabled))
  const data = shallowRef<T>()
  const error = shallowRef<E>()
  const updatedAt = shallowRef<number>()
  // Loading from the first render on, so that the server's HTML and the first paint agree.
  const status = shallowRef<ResourceStatus>(immediate && isEnabled.value ? 'loading' : 'idle')
  let current: { controller: AbortController; end: () => void } | undefined
  let hasStarted = false
  let isDisposed = false
  let isWriting = false

  const inputChanges = shallowRef(0)
  const tracked = new ReactiveEffect(() => fetcher({ signal: current!.controller.signal }))
  // A fetcher may read this resource's own data, which must not start it again.
  tracked.scheduler = () =>
    void (options.watch || isWriting || !tracked.dirty || inputChanges.value++)

  function write(next: ResourceStatus, failure?: E, result?: { value?: T; at?: number }): void {
    isWriting = true
    error.value = failure
    if (result) [data.value, updatedAt.value] = [result.value, result.at]
    status.value = next
    isWriting = false
  }

  function abort(reason?: unknown): void {
    const load = current
    current = undefined
    load?.end()
    load?.controller.abort(reason)
  }

  function fail(failure: unknown): void {
    write('error', failure as E, keepData ? undefined : {})
    notify(options.onError, failure as E)
  }

  function expire(): void {
    const message = `Loading took longer than ${timeout} ms.`
    const failure = Object.assign(new Error(message), {
      name: 'TimeoutError',
      kind: 'timeout',
      code: 'TIMEOUT',
    })
    abort(failure)
    fail(failure)
  }

  function load(hasNewInput: boolean): Promise<void> {
    hasStarted = true
    abort()
    if (isDisposed || !isEnabled.value)
      return Promise.resolve(write('idle', undefined, isDisposed ? undefined : {}))
    return new Promise((resolve) => {
      const timer = limit === false ? undefined : setTimeout(expire, limit)
      const end = (): void => {
        clearTimeout(timer)
        resolve()
      }
      const own = (current = { controller: new AbortController(), end })
      const ifNewest =
        <V>(settle: (value: V) => void) =>
        (value: V): void => {
          if (current !== own) return
          current = undefined
          end()
          settle(value)
        }
      write('loading', undefined, hasNewInput && !keepData ? {} : undefined)
      new Promise<T>((settle) => settle(tracked.run())).then(
        ifNewest((value: T) => {
          write('success', undefined, { value, at: Date.now() })
          notify(options.onSuccess, value)
        }),
        ifNewest(fail),
      )
    })
  }

  function cancel(): void {
    abort()
    if (status.value === 'loading') write(updatedAt.value === undefined ? 'idle' : 'success')
  }

  watch(
    // A getter, because a shallow ref in this list makes Vue skip the comparison for all of it.
    [isEnabled, () => inputChanges.value, ...toSources(options.watch)],
    () => void (hasStarted && load(true)),
  )
  if (immediate) whenMounted(() => void (hasStarted || load(false)))

  if (hasPage()) {
    const refresh = (): void =>
      void (hasStarted && document.visibilityState !== 'hidden' && !current && load(false))
    if (options.reloadOnFocus) {
      listen(window, 'focus', refresh)
      listen(document, 'visibilitychange', refresh)
    }
    if (options.reloadOnReconnect) listen(window, 'online', () => void (hasStarted && load(false)))
  }
  onScopeDispose(() => {
    isDisposed = true
    cancel()
  }, true)

  return {
    data,
    error,
    status,
    loading: computed(() => status.value === 'loading'),
    updatedAt,
    reload: () => load(false),
    cancel,
  }
}
