import { computed, onActivated, onScopeDispose, toValue, watch, type ShallowRef } from 'vue'
import { hasPage, isServerRender, listen, whenMounted } from '../page.ts'
import { owningComponent } from '../reactivity/keep-alive.ts'
import { onStoreReset } from '../store/owner.ts'
import { asAction } from './actions-are-no-input.ts'
import { followUser } from './follow-user.ts'
import { toDeepSources } from './inputs.ts'
import { isOutage } from './public-error.ts'
import { ResourceController, type Options } from './resource-controller.ts'
import type { AwaitableResource, Resource, ResourceOptions } from './resource-types.ts'
import { guessInputs, holdRender } from './server-render.ts'

/** The state of any async read. Only the newest load touches it. */
export function useResource<T, E = Error>(
  fetcher: (context: { signal: AbortSignal }) => T | PromiseLike<T>,
  options: ResourceOptions<T, E> = {},
): AwaitableResource<T, E> {
  if (typeof fetcher !== 'function')
    throw new TypeError(
      'useResource needs a function, such as ({ signal }) => api.get(url, { signal }).',
    )
  const settings = options as Options
  const resource = new ResourceController(fetcher, settings)
  const { data, error, status, updatedAt } = resource.loader

  scheduleFirstLoad(resource, settings)
  followInputs(resource, settings)
  if (hasPage()) followPage(resource, settings)
  followUser(resource, settings)
  if (owningComponent()) onActivated(() => resource.catchUp())
  onStoreReset(() => resource.reset())
  onScopeDispose(() => resource.dispose(), true)

  const refs: Resource<T, E> = {
    data: data as ShallowRef<T | undefined>,
    // As a computed it stays out of a store's state, where a payload could not hold an Error.
    error: (resource.hydration ? computed(() => error.value) : error) as ShallowRef<E | undefined>,
    status,
    loading: computed(() => status.value === 'loading'),
    updatedAt,
    reload: asAction(() => resource.load()),
    cancel: () => resource.loader.cancel(),
  }
  return awaitable(refs, () => resource.firstLoad())
}

/** `then` is not enumerable, so a store that spreads or returns the resource does not get it. */
function awaitable<T, E>(refs: Resource<T, E>, load: () => Promise<void>): AwaitableResource<T, E> {
  const then: AwaitableResource<T, E>['then'] = (onLoaded, onFailed) =>
    load()
      .then(() => refs)
      .then(onLoaded, onFailed)
  return Object.defineProperty({ ...refs }, 'then', { value: then }) as AwaitableResource<T, E>
}

function scheduleFirstLoad(resource: ResourceController, options: Options): void {
  const { immediate = true } = options
  if (resource.hydration) holdRender(resource, { immediate })

  const handed = resource.adopt()
  if (handed && !resource.hydration?.isServer) {
    const triesAgain = handed.status === 'error' && isOutage(handed.error)
    whenMounted(() => (triesAgain ? resource.refresh() : resource.notify(handed)))
    const namesInputs = options.watch || typeof options.key !== 'string'
    if (!namesInputs) guessInputs(resource, handed)
  }
  if (!immediate) return
  resource.announce()
  if (isServerRender()) watch(resource.isEnabled, () => resource.announce(), { flush: 'sync' })
  whenMounted(() => resource.start())
}

function followInputs(resource: ResourceController, options: Options): void {
  // A getter, because a shallow ref in this list makes Vue skip the comparison for all of it.
  const found = (): number => resource.tracker.changes.value
  const inputs = options.watch ? toDeepSources(options.watch) : [found]
  watch([resource.isEnabled, () => toValue(options.key), ...inputs], () =>
    resource.refresh({ hasNewInput: true }),
  )
}

function followPage(
  resource: ResourceController,
  { reloadOnFocus, reloadOnReconnect }: Options,
): void {
  function onFocus(): void {
    if (document.visibilityState !== 'hidden' && !resource.loader.isBusy) resource.refresh()
  }
  if (reloadOnFocus) {
    listen(window, 'focus', onFocus)
    listen(document, 'visibilitychange', onFocus)
  }
  if (reloadOnReconnect) listen(window, 'online', () => resource.refresh())
}
