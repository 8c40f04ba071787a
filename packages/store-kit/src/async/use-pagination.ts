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
import { urlRefs } from '../reactivity/url-refs.ts'
import { onStoreReset } from '../store/owner.ts'
import { toDeepSources, toSources } from './inputs.ts'
import { countPages, fetchExistingPage, type Page } from './pages.ts'
import type { Resource, ResourceOptions } from './resource-types.ts'
import { useResource } from './use-resource.ts'

export interface PaginationOptions<Item, E = Error> extends Omit<
  ResourceOptions<Page<Item>, E>,
  'watch'
> {
  /** The page to follow, from 1, such as a `useQueryState`. By default a new ref. */
  page?: Ref<number>
  /**
   * A number, or its digits as a `<select>` gives them.
   * @default 20
   */
  pageSize?: MaybeRefOrGetter<number | string>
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
  const givenSize = computed(() => toValue(options.pageSize))
  const pageSize = computed(() => Number(givenSize.value ?? 20))
  const page = computed({
    get: () => (Number.isSafeInteger(source.value) && source.value > 0 ? source.value : 1),
    set: (value) => (source.value = value),
  })
  const isFollowingLink = (): boolean => !!urlRefs.get(source)?.isFollowingLink
  const filters = [pageSize, ...toSources(options.watch)]
  const { loads, moveTo } = countLoads(page, filters, isFollowingLink)
  if (!options.page) onStoreReset(() => moveTo(1))
  /** The page that `data` holds, which stays while another one loads. */
  const shownPage = shallowRef<number>()
  const countFor = (result: Page<Item>, number: number): number | undefined =>
    countPages(result, number, { size: pageSize.value, isGiven: givenSize.value != null })

  async function fetchOne(number: number, signal: AbortSignal): Promise<Page<Item>> {
    signal.throwIfAborted()
    const result = await fetchPage({ page: number, pageSize: pageSize.value, signal })
    if (Array.isArray(result?.items)) return result
    throw new TypeError('The fetcher of usePagination must resolve with { items, total? }.')
  }

  const resource: Resource<Page<Item>, E> = useResource<Page<Item>, E>(
    async ({ signal }) => {
      checkPageSize(givenSize.value)
      const wanted = page.value
      const found = await fetchExistingPage(wanted, {
        fetch: (number) => fetchOne(number, signal),
        count: countFor,
        shown: shownPage.value,
      })
      if (found.number !== wanted && page.value === wanted && !signal.aborted)
        asCorrection(() => moveTo(found.number))
      return found.result
    },
    { ...options, keepData, watch: loads },
  )
  watch(resource.data, (data) => (shownPage.value = data && page.value), {
    flush: 'sync',
    immediate: true,
  })

  const items = computed(() => resource.data.value?.items ?? [])
  const total = computed(() => resource.data.value?.total)
  const pageCount = computed(
    () => resource.data.value && countFor(resource.data.value, shownPage.value ?? page.value),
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

function checkPageSize(given: number | string | undefined): void {
  const size = Number(given ?? 1)
  if (Number.isInteger(size) && size >= 1) return
  const what = typeof given === 'string' ? `the text "${given}"` : given
  throw new RangeError(`pageSize must be a whole number over 0, not ${what}.`)
}

interface LoadCounter {
  /** Grows when a page must be loaded. */
  loads: Ref<number>
  /** Changes the page without a load. */
  moveTo: (number: number) => void
}

/** One watcher moves the page and then asks for the load, so a change of filter fetches once. */
function countLoads(
  page: Ref<number>,
  filters: object[],
  isFollowingLink: () => boolean,
): LoadCounter {
  const loads = shallowRef(0)
  const filterChanges = shallowRef(0)
  watch(toDeepSources(filters), () => filterChanges.value++, { flush: 'sync' })

  let last = { page: page.value, filterChanges: 0 }
  watch([page, filterChanges], () => {
    const hasNewFilters = filterChanges.value !== last.filterChanges
    const hasNewPage = page.value !== last.page
    if (!hasNewFilters && !hasNewPage) return
    // A link, Back and forward give both at once, and that page is meant.
    if (!hasNewPage && !isFollowingLink()) asCorrection(() => (page.value = 1))
    last = { page: page.value, filterChanges: filterChanges.value }
    loads.value++
  })
  function moveTo(number: number): void {
    page.value = number
    last.page = page.value
  }
  return { loads, moveTo }
}
