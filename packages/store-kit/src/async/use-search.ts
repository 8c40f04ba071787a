import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import { onStoreReset } from '../store/owner.ts'
import { checkedDelay } from './duration.ts'
import { toSources } from './inputs.ts'
import type { Resource, ResourceOptions } from './resource-types.ts'
import { useResource } from './use-resource.ts'

export interface SearchOptions<T, E = Error> extends Omit<
  ResourceOptions<T, E>,
  'enabled' | 'immediate'
> {
  /** The text to follow, such as a `useQueryState`. By default a new ref. */
  query?: Ref<string>
  /**
   * Milliseconds without typing before the search starts.
   * @default 300
   */
  debounce?: number
  /**
   * In characters, after trimming.
   * @default 2
   */
  minLength?: number
}

export interface Search<T, E = Error> extends Resource<T, E> {
  query: Ref<string>
  /** Something is typed, but not enough to search for. */
  isTooShort: ComputedRef<boolean>
}

/** Searches as the user types. A keystroke cancels the search that it replaces. */
export function useSearch<T, E = Error>(
  search: (query: string, context: { signal: AbortSignal }) => T | PromiseLike<T>,
  options: SearchOptions<T, E> = {},
): Search<T, E> {
  const { query = shallowRef(''), debounce = 300, minLength = 2, keepData = true } = options
  const delay = checkedDelay('debounce', debounce)
  // A cleared input of some component libraries gives null.
  const term = computed(() => (query.value ?? '').trim().normalize())
  const isLongEnough = computed(() => [...term.value].length >= minLength)
  onStoreReset(() => {
    if (!options.query) query.value = ''
  })
  // Only typing waits: not the first text, a retry or a change of filter.
  let searched = term.value

  const resource: Resource<T, E> = useResource<T, E>(
    async ({ signal }) => {
      const text = term.value
      if (text !== searched) {
        searched = ''
        await pause(delay, signal)
      }
      searched = text
      return search(text, { signal })
    },
    { ...options, keepData, enabled: isLongEnough, watch: [term, ...toSources(options.watch)] },
  )
  return { ...resource, query, isTooShort: computed(() => !!term.value && !isLongEnough.value) }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms)
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason)
    })
  })
}
