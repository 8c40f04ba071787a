import type { Resource, ResourceStatus } from '@seawall/store-kit'
import { computed, ref, shallowRef } from 'vue'

export type Fetch = Pick<Resource<string[]>, 'data' | 'error' | 'status' | 'loading' | 'reload'>

/** Two common slips: the old error is never cleared, and only success ends the loading. */
export function useCarelessFetch(load: () => Promise<string[]>): Fetch {
  const data = shallowRef<string[]>()
  const error = shallowRef<Error>()
  const isLoading = ref(false)
  const status = computed<ResourceStatus>(() => {
    if (isLoading.value) return 'loading'
    if (error.value) return 'error'
    return data.value ? 'success' : 'idle'
  })

  async function reload(): Promise<void> {
    isLoading.value = true
    try {
      data.value = await load()
      isLoading.value = false
    } catch (failure) {
      error.value = failure as Error
    }
  }
  return { data, error, status, loading: computed(() => isLoading.value), reload }
}
