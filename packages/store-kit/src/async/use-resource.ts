import { computed, onActivated, onScopeDispose, toValue, watch, type ShallowRef } from 'vue'
import { hasPage, isServerRender, listen, whenMounted } from '../page.ts'
import { owningComponent } from '../reactivity/keep-alive.ts'
import { onStoreReset } from '../store/owner.ts'
import { asAction } from './actions-are-no-input.ts'
import { toDeepSources } from './inputs.ts'
import { ResourceController, type Options } from './resource-controller.ts'
import type { Resource, ResourceOptions } from './resource-types.ts'
import { guessInputs, holdRender } from './server-render.ts'

/** The state of any async read. Only the newest load touches it. */
export function useResource<T, E = Error>(
  fetcher: (context: { signal: AbortSignal }) => T | PromiseLike<T>,
  options: ResourceOptions<T, E> = {},
): Resource<T, E> {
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
  if (owningComponent()) onActivated(() => resource.catchUp())
  onStoreReset(() => resource.reset())
  onScopeDispose(() => resource.dispose(), true)

  return {
    data: data as ShallowRef<T | undefined>,
    // As a computed it stays out of a store's state, where a payload could not hold an Error.
    error: (resource.hydration ? computed(() => error.value) : error) as ShallowRef<E | undefined>,
    status,
    loading: computed(() => status.value === 'loading'),
    updatedAt,
    reload: asAction(() => resource.load()),
    cancel: () => resource.loader.cancel(),
  }
}

function scheduleFirstLoad(resource: ResourceController, options: Options): void {
  const { immediate = true } = options
  if (resource.hydration) holdRender(resource, { immediate })

  const handed = resource.adopt()
  if (handed && !resource.hydration?.isServer) {
    whenMounted(() => resource.notify(handed))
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
