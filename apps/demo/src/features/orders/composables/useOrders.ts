import { useInfiniteQuery } from '@pinia/colada'
import { fetchPage } from '@seawall/api-client'
import type { Order } from '@seawall/demo-api/contract'
import type { ResourceStatus } from '@seawall/store-kit'
import { computed, ref, type Ref } from 'vue'
import { api } from '@/api/client.ts'
import { ordersKey } from '@/api/orders.ts'
import { useQueries } from '@/composables/useQueries.ts'
import { currentUserId } from '@/stores/current-user.ts'

interface Orders {
  /** Every page that has been loaded, newest first. */
  orders: Readonly<Ref<Order[] | undefined>>
  status: Readonly<Ref<ResourceStatus>>
  error: Readonly<Ref<Error | null>>
  /** Whether `loadMore` or `reload` is under way. */
  isLoading: Readonly<Ref<boolean>>
  hasMore: Readonly<Ref<boolean>>
  loadMore: () => Promise<void>
  reload: () => Promise<void>
}

/** Pinia Colada keeps the pages, so they are still there after Back. */
export function useOrders(): Orders {
  useQueries()
  const list = useInfiniteQuery({
    key: ordersKey,
    initialPageParam: '/users/me/orders?limit=10',
    query: ({ pageParam, signal }) => fetchPage<Order>(api, pageParam, { signal }),
    getNextPageParam: (page) => page.next,
    enabled: () => !!currentUserId(),
    // Another tab may have placed an order.
    refetchOnWindowFocus: 'always',
  })

  // A new order pushes the last one of each page onto the next, where it would show again.
  const orders = computed(() => {
    const all = list.data.value?.pages.flatMap((page) => page.items)
    return all && [...new Map(all.map((order) => [order.id, order])).values()]
  })

  // A failed list is fetched again by itself. Only what the user asks for shows as loading.
  const isAsked = ref(false)
  async function ask(load: () => Promise<unknown>): Promise<void> {
    isAsked.value = true
    await load()
    isAsked.value = false
  }

  const error = computed(() => (isAsked.value ? null : list.error.value))
  const status = computed(() => {
    if (error.value) return 'error'
    return list.status.value === 'success' ? 'success' : 'loading'
  })

  return {
    orders,
    status,
    error,
    isLoading: isAsked,
    hasMore: list.hasNextPage,
    loadMore: () => ask(list.loadNextPage),
    reload: () => ask(list.refetch),
  }
}
