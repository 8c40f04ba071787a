import { useResource, type ResourceOptions, type ResourceStatus } from '@seawall/store-kit'
import { computed, onScopeDispose, shallowRef, type Ref } from 'vue'

export interface Live<T> {
  data: Readonly<Ref<T | undefined>>
  error: Readonly<Ref<Error | undefined>>
  status: Readonly<Ref<ResourceStatus>>
  updatedAt: Readonly<Ref<number | undefined>>
  reload: () => Promise<void>
}

const period = 2000

/** A read that repeats while the tab is in view. A repeat never shows as loading. */
export function useLive<T>(
  fetcher: (context: { signal: AbortSignal }) => T | Promise<T>,
  watch: ResourceOptions<T>['watch'] = [],
): Live<T> {
  // Kept through the next try, or a screen reader would announce the failure again each time.
  const error = shallowRef<Error>()
  const { data, loading, updatedAt, reload } = useResource(fetcher, {
    watch,
    keepData: true,
    onSuccess: () => (error.value = undefined),
    onError: (failure) => (error.value = failure),
  })
  const status = computed(() => {
    if (error.value) return 'error'
    return updatedAt.value ? 'success' : 'loading'
  })

  const timer = setInterval(() => {
    if (!document.hidden && !loading.value) void reload()
  }, period)
  onScopeDispose(() => clearInterval(timer))

  return { data, error, status, updatedAt, reload }
}
