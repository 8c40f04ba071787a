import type { ComputedRef, MaybeRefOrGetter, ShallowRef, WatchSource } from 'vue'

export type ResourceStatus = 'idle' | 'loading' | 'success' | 'error'

export type Fetcher<T> = (context: { signal: AbortSignal }) => T | PromiseLike<T>

export interface ResourceOptions<T, E = Error> {
  /**
   * A name under which a server render loads the data and hands it to the browser, in Pinia's
   * state. Equal keys share one answer, so put the inputs in it: a change of key fetches again.
   * @default none, and a server render does not load
   */
  key?: MaybeRefOrGetter<string>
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
   * The inputs whose change fetches again, also a change inside an object.
   * @default whatever the fetcher itself reads before its first `await`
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
  /** Assign to it to edit it. That cancels a reload in flight, whose answer would be older. */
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

/** A class, because TypeScript then knows that a spread leaves `then` behind. */
declare class FirstLoad<Loaded> implements PromiseLike<Loaded> {
  then<Result = Loaded, Fallback = never>(
    onLoaded?: ((resource: Loaded) => Result | PromiseLike<Result>) | null,
    onFailed?: ((reason: unknown) => Fallback | PromiseLike<Fallback>) | null,
  ): Promise<Result | Fallback>
}

/** Awaiting it waits for the first load. It never rejects: look at `error`. */
export interface AwaitableResource<T, E = Error>
  extends Resource<T, E>, FirstLoad<Resource<T, E>> {}
