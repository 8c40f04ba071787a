import { isReactive, isReadonly, isRef, toRaw, unref } from 'vue'
import { copy, type Fields } from '../values/copy.ts'

/** The state of one store, reached through the refs and reactive objects that its setup made. */
export interface State {
  keys: string[]
  /** As the setup left them: before hydration, plugins and restoring. */
  defaults: Fields
  get: (key: string) => unknown
  set: (key: string, value: unknown) => void
  reset: () => void
}

export function captureState(exposed: Fields): State {
  const keys = Object.keys(exposed).filter((key) => {
    const raw = toRaw(exposed[key])
    return isRef(raw)
      ? !('effect' in raw) && !isReadonly(raw)
      : isReactive(exposed[key]) && !isReadonly(exposed[key])
  })
  const get = (key: string): unknown => unref(exposed[key])
  const set = (key: string, value: unknown): void => {
    // toRaw also reaches a ref that the store exposes as readonly.
    const raw = toRaw(exposed[key])
    if (isRef(raw)) raw.value = value
    else refill(exposed[key], value)
  }
  const defaults = copy(Object.fromEntries(keys.map((key) => [key, get(key)])))
  const reset = (): void =>
    Object.entries(copy(defaults)).forEach(([key, value]) => set(key, value))
  return { keys, defaults, get, set, reset }
}

/** The store's own functions hold a reactive object, so it has to change in place. */
function refill(target: unknown, value: unknown): void {
  if (target === value || toRaw(target) === value) return
  if (target instanceof Map) {
    const entries = [...(value as Map<unknown, unknown>)]
    target.clear()
    for (const [key, item] of entries) target.set(key, item)
  } else if (target instanceof Set) {
    const items = [...(value as Set<unknown>)]
    target.clear()
    for (const item of items) target.add(item)
  } else {
    const fields = target as Fields
    const next = value as Fields
    for (const key of Object.keys(fields)) if (!(key in next)) delete fields[key]
    for (const key of Object.keys(next)) {
      const current = toRaw(fields)[key]
      if (key !== '__proto__' && !(isRef(current) && isReadonly(current))) fields[key] = next[key]
    }
    if (Array.isArray(target)) target.length = (value as unknown[]).length
  }
}
