import {
  useMutationCache,
  type PiniaColadaPlugin,
  type PiniaColadaPluginContext,
  type QueryCache,
  type UseQueryEntry,
} from '@pinia/colada'
import { onScopeDispose, toValue, watch } from 'vue'
import { apiErrorOf, onUserChange, type BridgeOptions } from './bridge.ts'
import { FailedQueries } from './failed-queries.ts'

type MutationEntry = ReturnType<ReturnType<typeof useMutationCache>['getEntries']>[number]

const pending = { status: 'pending', data: undefined, error: null } as const

const isMounted = (entry: UseQueryEntry): boolean =>
  entry.active && !!toValue(entry.options?.enabled)

function dropQueries(cache: QueryCache, entries: UseQueryEntry[], mayLoad: boolean): void {
  // Emptied, and not removed: a component that has not mounted yet still holds its entry.
  for (const entry of entries) {
    cache.cancel(entry)
    entry.placeholderData = null
    cache.setEntryState(entry, { ...pending })
  }
  for (const entry of entries) {
    const data: unknown = entry.options?.initialData?.()
    if (data !== undefined) cache.setEntryState(entry, { status: 'success', data, error: null })
    cache.invalidate(entry)
    if (mayLoad && isMounted(entry)) cache.fetch(entry).catch(() => undefined)
  }
}

function followUser(
  { queryCache, pinia, scope }: PiniaColadaPluginContext,
  session: BridgeOptions['session'],
): void {
  const mutations = useMutationCache(pinia)
  /** The last user's mutations that were under way. One may be the sign-in itself, so they run to their end. */
  const ending = new Set<MutationEntry>()
  let mayLoad = true

  function dropMutation(entry: MutationEntry): void {
    ending.delete(entry)
    entry.vars = undefined
    mutations.setEntryState(entry, { ...pending })
    mutations.remove(entry)
  }

  const stop = onUserChange(session, (mayLoadNow) => {
    mayLoad = mayLoadNow
    for (const entry of mutations.getEntries()) {
      if (entry.asyncStatus.value === 'idle') dropMutation(entry)
      else {
        ending.add(entry)
        scope.run(() =>
          watch(entry.asyncStatus, () => dropMutation(entry), { once: true, flush: 'sync' }),
        )
      }
    }
    dropQueries(queryCache, queryCache.getEntries(), mayLoad)
  })
  onScopeDispose(() => stop?.())

  // Their callbacks may write the last user's answer to the cache, or put a snapshot back.
  queryCache.$onAction(({ name, args, after }) => {
    if (ending.size === 0) return
    if (name !== 'setQueryData' && name !== 'setQueriesData') return
    const filters = name === 'setQueryData' ? { key: args[0], exact: true } : args[0]
    after(() => dropQueries(queryCache, queryCache.getEntries(filters), mayLoad))
  })
}

/** For Colada's retry plugin, with its own default for other errors. Seawall has already retried its own. */
const exceptSeawall = (failures: number, error: unknown): boolean =>
  failures < 2 && !apiErrorOf(error)

/**
 * Connects Pinia Colada to a Seawall client: it retries none of Seawall's errors, failed queries come
 * back with the server, and one user's data never shows to the next.
 */
export function seawallPlugin({ client, session }: BridgeOptions): PiniaColadaPlugin {
  return (context) => {
    const { queryCache, scope } = context
    const failed = new FailedQueries<UseQueryEntry>(client, {
      idle: () => queryCache.getEntries().filter((entry) => isMounted(entry) && !entry.pending),
      errorOf: (entry) => entry.state.value.error,
      refetch: (entry) => queryCache.fetch(entry),
    })
    scope.run(() => {
      queryCache.$onAction(({ name, args, after, onError }) => {
        if (name === 'fetch') onError(() => failed.check())
        if (name === 'track' && args[0].state.value.error) after(() => failed.check())
        if (name === 'ensure')
          after(({ options }) => ((options as { retry?: unknown }).retry ??= exceptSeawall))
      })
      if (session) followUser(context, session)
      onScopeDispose(() => failed.stop())
    })
  }
}
