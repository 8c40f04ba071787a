import type { Interceptor } from '@seawall/api-client'
import { invalid } from '../../invalid.ts'
import { worstOf } from './health.ts'
import type { Connection, HealthInterceptor } from './types.ts'

/** A client, its list of interceptors, or the result of `withRetry` or `withBreaker`. */
export type ConnectionSource =
  { readonly interceptors?: readonly Interceptor[] } | readonly Interceptor[] | Interceptor

function listOf(source: ConnectionSource): readonly HealthInterceptor[] {
  if (typeof source === 'function') return [source]
  if (Array.isArray(source)) return source as Interceptor[]
  return (source as { interceptors?: Interceptor[] } | undefined)?.interceptors ?? []
}

/** The health of what a client talks to, as its calls have found it. */
export function connectionOf(source: ConnectionSource): Connection {
  const list = listOf(source)
  const parts = (): Connection[] => [...new Set(list.flatMap(({ connection }) => connection ?? []))]
  if (parts().length === 0) invalid('source', 'it needs withRetry or withBreaker')
  return {
    get state() {
      return worstOf(parts())
    },
    get waiting() {
      return parts().reduce((sum, { waiting }) => sum + waiting, 0)
    },
    get destinations() {
      return parts().flatMap(({ destinations }) => destinations)
    },
    subscribe: (listener) => subscribeToAll(parts, listener),
  }
}

/** The list can change: a retry learns at its first call that a circuit breaker keeps its circuits. */
function subscribeToAll(parts: () => Connection[], listener: () => void): () => void {
  const stops = new Map<Connection, () => void>()
  function followNew(): void {
    for (const part of parts()) if (!stops.has(part)) stops.set(part, part.subscribe(onChange))
  }
  function onChange(): void {
    followNew()
    listener()
  }
  followNew()
  return () => stops.forEach((stop) => stop())
}
