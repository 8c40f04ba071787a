import { createClient, fetchPage, type ApiClient, type FetchedPage } from '@seawall/api-client'
import { createSession, recommended, type Session, type Tokens } from '@seawall/interceptors'
import { connectQueryClient } from '@seawall/interceptors/tanstack'
import {
  QueryClient,
  useInfiniteQuery,
  useMutation,
  useQueryClient,
  VueQueryPlugin,
} from '@tanstack/vue-query'
import { computed, type App } from 'vue'

export const session: Session = createSession({
  refresh: (_, { signal }) =>
    api.post<Tokens>('/auth/refresh', undefined, { signal, idempotent: true }),
})
export const api: ApiClient = createClient({
  baseURL: '/api',
  interceptors: recommended({ auth: session }),
})

export function installQueries(app: App) {
  const queryClient = new QueryClient()
  connectQueryClient(queryClient, { client: api, session })
  app.use(VueQueryPlugin, { queryClient })
}

interface Ticket {
  id: number
  title: string
}

export function useTickets() {
  const list = useInfiniteQuery({
    queryKey: ['tickets'],
    initialPageParam: '/tickets',
    queryFn: ({ pageParam, signal }) => fetchPage<Ticket>(api, pageParam, { signal }),
    getNextPageParam: (page) => page.next,
  })
  const tickets = computed(() => list.data.value?.pages.flatMap((page) => page.items) ?? [])
  return { ...list, tickets }
}

export function useRenameTicket() {
  const cache = useQueryClient()

  /** Changes one row, and gives the title that it had. */
  function showTitle(id: number, title: string) {
    const list = cache.getQueryData<{ pages: FetchedPage<Ticket>[] }>(['tickets'])
    if (!list) return
    const pages = list.pages.map((page) => ({
      ...page,
      items: page.items.map((ticket) => (ticket.id === id ? { ...ticket, title } : ticket)),
    }))
    cache.setQueryData(['tickets'], { ...list, pages })
    return list.pages.flatMap((page) => page.items).find((ticket) => ticket.id === id)?.title
  }

  return useMutation({
    mutationFn: ({ id, title }: Ticket) => api.patch(`/tickets/${id}`, { title }),
    async onMutate({ id, title }) {
      // A read that is under way would put the old title back.
      await cache.cancelQueries({ queryKey: ['tickets'] })
      return { oldTitle: showTitle(id, title) }
    },
    onError(_, { id }, saved) {
      if (saved?.oldTitle !== undefined) showTitle(id, saved.oldTitle)
    },
    onSettled: () => cache.invalidateQueries({ queryKey: ['tickets'] }),
  })
}
