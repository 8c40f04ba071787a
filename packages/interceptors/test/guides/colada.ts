import { PiniaColada, useInfiniteQuery, useMutation, useQueryCache } from '@pinia/colada'
import { createClient, fetchPage, type ApiClient, type FetchedPage } from '@seawall/api-client'
import { createSession, recommended, type Session, type Tokens } from '@seawall/interceptors'
import { seawallPlugin } from '@seawall/interceptors/colada'
import { createPinia } from 'pinia'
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
  app.use(createPinia())
  app.use(PiniaColada, { plugins: [seawallPlugin({ client: api, session })] })
}

interface Ticket {
  id: number
  title: string
}

export function useTickets() {
  const list = useInfiniteQuery({
    key: ['tickets'],
    initialPageParam: '/tickets',
    query: ({ pageParam, signal }) => fetchPage<Ticket>(api, pageParam, { signal }),
    getNextPageParam: (page) => page.next,
  })
  const tickets = computed(() => list.data.value?.pages.flatMap((page) => page.items) ?? [])
  return { ...list, tickets }
}

export function useRenameTicket() {
  const cache = useQueryCache()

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
    mutation: ({ id, title }: Ticket) => api.patch(`/tickets/${id}`, { title }),
    onMutate({ id, title }) {
      // A read that is under way would put the old title back.
      cache.cancelQueries({ key: ['tickets'] })
      return { oldTitle: showTitle(id, title) }
    },
    onError(_, { id }, { oldTitle }) {
      if (oldTitle !== undefined) showTitle(id, oldTitle)
    },
    // A failure of this reload shows in the list's own `error`.
    onSettled: () => cache.invalidateQueries({ key: ['tickets'] }).catch(() => undefined),
  })
}
