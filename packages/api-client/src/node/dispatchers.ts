import type { Dispatcher } from 'undici'

export type AnyDispatcher = Pick<Dispatcher, 'dispatch'>

/** By name, because the dispatcher may come from another copy of undici. Every pool is a `PoolBase`. */
const singleOriginClasses = ['Client', 'H2CClient', 'PoolBase']

/** Such a dispatcher sends every request to its own server, whatever origin the request names. */
export function servesOneOrigin(dispatcher: object | null): boolean {
  if (!dispatcher) return false
  const parent = Object.getPrototypeOf(dispatcher) as object | null
  return singleOriginClasses.includes(dispatcher.constructor?.name) || servesOneOrigin(parent)
}

/** A MockAgent, MockPool or MockClient. Its matchers read a body only if it is whole. */
export const isMock = (dispatcher: AnyDispatcher): boolean =>
  'isMockActive' in dispatcher || 'intercept' in dispatcher
