import {
  computed,
  shallowRef,
  toValue,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { whenMounted } from '../page.ts'
import { asCorrection } from '../reactivity/correction.ts'
import { onStoreReset } from '../store/owner.ts'
import { toDeepSources, toSources } from './inputs.ts'
import type { Resource, ResourceOptions } from './resource-types.ts'
import { useResource } from './use-resource.ts'

/** Without `total` or `hasNext`, a full page is taken to have a next one. */
export interface Page<Item> {
  items: Item[]
  total?: number
  hasNext?: boolean
}

export interface PaginationOptions<Item, E = Error> extends Omit<
  ResourceOptions<Page<Item>, E>,
  'watch'
> {
  /** The page to follow, from 1, such as a `useQueryState`. By default a new ref. */
  page?: Ref<number>
  /** @default 20 */
  pageSize?: MaybeRefOrGetter<number>
  /** Filters and sort order. Their change fetches again, from page 1. */
  watch?: ResourceOptions<Page<Item>, E>['watch']
}

export interface Pagination<Item, E = Error> extends Resource<Page<Item>, E> {
  items: ComputedRef<Item[]>
  page: Ref<number>
  total: ComputedRef<number | undefined>
  pageCount: ComputedRef<number | undefined>
  hasNext: ComputedRef<boolean>
  hasPrevious: ComputedRef<boolean>
  next: () => void
  previous: () => void
}

/** A numbered page of a list. A page past the end moves to the last one. */
export function usePagination<Item, E = Error>(
  fetchPage: (context: {
    page: number
    pageSize: number
    signal: AbortSignal
  }) => Page<Item> | PromiseLike<Page<Item>>,
  options: PaginationOptions<Item, E> = {},
): Pagination<Item, E> {
  const { page: source = shallowRef(1), keepData = true } = options
  const pageSize = computed(() => toValue(options.pageSize) ?? 20)
  const page = computed({
    get: () => (Number.isSafeInteger(source.value) && source.value > 0 ? source.value : 1),
    set: (value) => (source.value = value),
  })
  const { loads, rewind } = countLoads(page, [pageSize, ...toSources(options.watch)])
  if (!options.page) onStoreReset(rewind)

  const resource = useResource<Page<Item>, E>(
    async ({ signal }) => {
      if (!Number.isInteger(pageSize.value) || pageSize.value < 1)
        throw new RangeError(`pageSize must be a whole number over 0, not ${pageSize.value}.`)
      const result = await fetchPage({ page: page.value, pageSize: pageSize.value, signal })
      if (Array.isArray(result?.items)) return result
      throw new TypeError('The fetcher of usePagination must resolve with { items, total? }.')
    },
    { ...options, keepData, watch: loads },
  )

  const items = computed(() => resource.data.value?.items ?? [])
  const total = computed(() => resource.data.value?.total)
  const pageCount = computed(() =>
    total.value == null ? undefined : Math.max(1, Math.ceil(total.value / pageSize.value)),
  )
  const hasPrevious = computed(() => page.value > 1)
  const hasNext = computed(() =>
    pageCount.value
      ? page.value < pageCount.value
      : (resource.data.value?.hasNext ?? items.value.length >= pageSize.value),
  )
  function stayInBounds(): void {
    const last = pageCount.value
    if (last && page.value > last) asCorrection(() => (page.value = last))
  }
  // The data may have come with a server render.
  watch(resource.data, stayInBounds)
  whenMounted(stayInBounds)

  return {
    ...resource,
    items,
    page,
    total,
    pageCount,
    hasNext,
    hasPrevious,
    next() {
      if (hasNext.value) page.value++
    },
    previous() {
      if (hasPrevious.value) page.value--
    },
  }
}

interface LoadCounter {
  /** Grows when a page must be loaded. */
  loads: Ref<number>
  /** Goes to page 1 without a load. */
  rewind: () => void
}

/** One watcher moves the page and then asks for the load, so a change of filter fetches once. */
function countLoads(page: Ref<number>, filters: object[]): LoadCounter {
  const loads = shallowRef(0)
  const filterChanges = shallowRef(0)
  watch(toDeepSources(filters), () => filterChanges.value++, { flush: 'sync' })

  let last = { page: page.value, filterChanges: 0 }
  watch([page, filterChanges], () => {
    const hasNewFilters = filterChanges.value !== last.filterChanges
    const hasNewPage = page.value !== last.page
    if (!hasNewFilters && !hasNewPage) return
    // Back and forward change both at once, and that page is meant.
    if (!hasNewPage) asCorrection(() => (page.value = 1))
    last = { page: page.value, filterChanges: filterChanges.value }
    loads.value++
  })
  function rewind(): void {
    last.page = 1
    page.value = 1
  }
  return { loads, rewind }
}
