import type { AxiosInstance } from 'axios'
import { isPlainObject, tagOf } from '../shape.ts'

/** axios has this on its interceptor lists, but not in their types. */
interface Listed {
  forEach: (visit: () => void) => void
}

function hasInterceptors(list: unknown): boolean {
  let isUsed = false
  ;(list as Listed).forEach(() => (isUsed = true))
  return isUsed
}

/** Copies plain data, because apps change an instance's defaults in place. */
function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot)
  if (value instanceof URLSearchParams) return value.toString()
  // AxiosHeaders keeps its values as own members, like a plain object.
  const isHeaders = tagOf(value) === 'AxiosHeaders'
  if (!isPlainObject(value) && !isHeaders) return value
  return Object.fromEntries(
    Object.entries(value as object).map(([name, member]) => [name, snapshot(member)]),
  )
}

/** What an instance adds to a request. A request interceptor may add anything. */
export function settingsOf(instance: AxiosInstance): unknown[] | undefined {
  if (hasInterceptors(instance.interceptors.request)) return
  return [instance, snapshot({ ...instance.defaults })]
}
