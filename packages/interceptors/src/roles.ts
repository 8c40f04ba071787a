import type { Interceptor, Next } from '@seawall/api-client'

/**
 * What an interceptor of this package is known to do to a read. A `bystander` changes nothing that
 * shapes the answer. A `reshaper` may change the answer, but alike for all callers. Any other
 * interceptor may do anything, such as add the present user's cookie.
 */
type Role = 'bystander' | 'reshaper'

const roleKey: unique symbol = Symbol()

const roleOf = (interceptor: Interceptor & { [roleKey]?: Role }): Role | undefined =>
  interceptor[roleKey]

export const bystander = (interceptor: Interceptor): Interceptor =>
  Object.assign(interceptor, { [roleKey]: 'bystander' })

export const reshaper = (interceptor: Interceptor): Interceptor =>
  Object.assign(interceptor, { [roleKey]: 'reshaper' })

/** Whether the rest of the chain is known to leave a request's meaning, and its sender, as they are. */
export const isSettled = (next: Next): boolean => next.interceptors?.every(roleOf) ?? false

export const reshapersOf = (next: Next): Interceptor[] =>
  next.interceptors?.filter((interceptor) => roleOf(interceptor) === 'reshaper') ?? []
