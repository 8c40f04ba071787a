import type { Order, Page } from '@seawall/demo-api/contract'
import { usePagination, type Pagination } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { api } from '@/api/client.ts'
import { useCatchUp } from '@/composables/useCatchUp.ts'

export function useOrders(): Pagination<Order> {
  const orders = usePagination(
    ({ page, pageSize: limit, signal }) =>
      api.get<Page<Order>>('/users/me/orders', { query: { page, limit }, signal }),
    { page: useQueryState('page', 1), pageSize: 10, reloadOnFocus: true, reloadOnReconnect: true },
  )
  useCatchUp(orders)
  return orders
}
