import type { Mutation, Query, QueryClient } from '@tanstack/vue-query'
import { apiErrorOf, onUserChange, type BridgeOptions } from './bridge.ts'
import { FailedQueries } from './failed-queries.ts'

type Retry = boolean | number | ((failures: number, error: Error) => boolean) | undefined

/** Seawall has already retried its own errors. Any other keeps the setting that it had. */
function exceptSeawall(retry: Retry): Retry {
  return (failures, error) => {
    if (apiErrorOf(error)) return false
    return typeof retry === 'function'
      ? retry(failures, error)
      : retry === true || failures < Number(retry)
  }
}

/** `reset` alone would go back to the data that the query was hydrated with. */
function empty(query: Query): void {
  query.reset()
  query.setState({ data: undefined, dataUpdatedAt: 0, error: null, status: 'pending' })
}

function dropQueries(queryClient: QueryClient, queries: Query[], mayLoad: boolean): void {
  queries.forEach(empty)
  for (const query of queries) {
    if (query.getObserversCount() === 0) {
      queryClient.getQueryCache().remove(query)
      continue
    }
    const { initialData } = query.options
    const data: unknown =
      typeof initialData === 'function' ? (initialData as () => unknown)() : initialData
    // An observer holds on to a placeholder, which may be the last page's data, until it sees a success.
    const showsPlaceholder = query.observers.some((one) => one.getCurrentResult().isPlaceholderData)
    if (data !== undefined || showsPlaceholder) query.setState({ data, status: 'success' })
    if (data === undefined) query.setState({ status: 'pending' })
    if (mayLoad && query.isActive()) query.fetch().catch(() => undefined)
  }
}

const refuseToSend = (): Promise<never> =>
  Promise.reject(new Error('The sign-in ended before the mutation was sent.'))

/** Returns a function that stops it. */
function followUser(queryClient: QueryClient, session: BridgeOptions['session']): () => void {
  const [queries, mutations] = [queryClient.getQueryCache(), queryClient.getMutationCache()]
  const observers = new WeakMap<object, { reset: () => void }>()
  /** The last user's mutations that were under way. One may be the sign-in itself, so they run to their end. */
  const ending = new Set<object>()
  let mayLoad = true

  function dropMutation(mutation: Mutation): void {
    ending.delete(mutation)
    observers.get(mutation)?.reset()
    mutations.remove(mutation)
  }

  const stops = [
    onUserChange(session, (mayLoadNow) => {
      mayLoad = mayLoadNow
      for (const mutation of mutations.getAll()) {
        mutation.setOptions({ ...mutation.options, mutationFn: refuseToSend, retry: false })
        if (mutation.state.status === 'pending' && !mutation.state.isPaused) ending.add(mutation)
        else dropMutation(mutation)
      }
      dropQueries(queryClient, queries.getAll(), mayLoad)
    }),
    mutations.subscribe((event) => {
      if (event.type === 'observerAdded') observers.set(event.mutation, event.observer)
      if (event.type === 'observerRemoved' && event.mutation) observers.delete(event.mutation)
      const hasEnded = event.type === 'updated' && event.mutation.state.status !== 'pending'
      if (hasEnded && ending.has(event.mutation)) dropMutation(event.mutation as Mutation)
    }),
    // Their callbacks may write the last user's answer to the cache, or put a snapshot back.
    queries.subscribe((event) => {
      const isWritten =
        event.type === 'updated' && event.action.type === 'success' && event.action.manual
      if (isWritten && ending.size > 0) dropQueries(queryClient, [event.query as Query], mayLoad)
    }),
  ]
  return () => stops.forEach((stop) => stop?.())
}

/**
 * Connects TanStack Query to a Seawall client: it retries none of Seawall's errors, failed queries come
 * back with the server, and one user's data never shows to the next. Returns a function that disconnects.
 */
export function connectQueryClient(
  queryClient: QueryClient,
  { client, session }: BridgeOptions,
): () => void {
  const defaults = queryClient.getDefaultOptions()
  // TanStack's own default, which is none on a server.
  const usualRetries = 'document' in globalThis ? 3 : 0
  queryClient.setDefaultOptions({
    ...defaults,
    queries: { ...defaults.queries, retry: exceptSeawall(defaults.queries?.retry ?? usualRetries) },
    mutations: { ...defaults.mutations, retry: exceptSeawall(defaults.mutations?.retry ?? 0) },
  })

  const cache = queryClient.getQueryCache()
  const failed = new FailedQueries<Query>(client, {
    idle: () => cache.findAll({ type: 'active', fetchStatus: 'idle' }),
    errorOf: (query) => query.state.error,
    refetch: (query) => query.fetch(),
  })
  const stopChecking = cache.subscribe(({ query }) => {
    if (query.state.error) failed.check()
  })
  const stopFollowing = followUser(queryClient, session)
  failed.check()

  return () => {
    stopFollowing()
    stopChecking()
    failed.stop()
    queryClient.setDefaultOptions(defaults)
  }
}
