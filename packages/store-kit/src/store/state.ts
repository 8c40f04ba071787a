import { isReactive, isReadonly, isRef, reactive, toRaw, toRef, type Ref } from 'vue'
import { copy, isPlain, type Fields } from '../values/copy.ts'

/** The state of one store, reached through the refs and reactive objects that its setup made. */
export interface State {
  keys: string[]
  /** As the setup left them: before hydration, plugins and restoring. */
  defaults: Fields
  get: (key: string) => unknown
  set: (key: string, value: unknown) => void
  reset: () => void
}

/** One piece of state, writable although the store may expose it as readonly. */
interface Cell {
  get: () => unknown
  set: (value: unknown) => void
}

export function captureState(exposed: Fields): State {
  const cells = cellsOf(exposed)
  const keys = [...cells.keys()]
  const get = (key: string): unknown => cells.get(key)?.get()
  const set = (key: string, value: unknown): void => cells.get(key)?.set(value)
  const defaults = copy(Object.fromEntries(keys.map((key) => [key, get(key)])))
  const reset = (): void => {
    for (const [key, value] of Object.entries(copy(defaults))) set(key, value)
  }
  return { keys, defaults, get, set, reset }
}

function cellsOf(members: Fields, parents: object[] = []): Map<string, Cell> {
  const cells = new Map<string, Cell>()
  for (const [key, member] of Object.entries(members)) {
    const cell = cellOf(member, [...parents, members])
    if (cell) cells.set(key, cell)
  }
  return cells
}

function cellOf(member: unknown, parents: object[]): Cell | undefined {
  const raw = toRaw(member)
  if (isRef(raw)) return refCell(raw)
  if (isReactive(member)) {
    const target = writable(member as object)
    return { get: () => target, set: (value) => refill(target, value) }
  }
  return isPlain(raw) && !parents.includes(raw) ? groupCell(raw, parents) : undefined
}

function refCell(ref: Ref): Cell | undefined {
  const isComputed = 'effect' in ref
  if (isComputed || isReadonly(ref)) return
  // What `toRefs(readonly(state))` gives looks writable, and is not.
  const { _object: owner, _key: key } = ref as { _object?: object; _key?: string }
  const target =
    isReactive(owner) && isReadonly(owner) ? toRef(writable(owner!) as Fields, key!) : ref
  return { get: (): unknown => target.value, set: (value) => (target.value = value) }
}

/** A plain object of refs. One with methods, such as a router, is a service and not state. */
function groupCell(group: Fields, parents: object[]): Cell | undefined {
  if ('__v_skip' in group || Object.values(group).some((item) => typeof item === 'function')) return
  const cells = [...cellsOf(group, parents)]
  if (!cells.length) return
  return {
    get: () => Object.fromEntries(cells.map(([key, cell]) => [key, cell.get()])),
    set(value) {
      const fields = value as Fields
      for (const [key, cell] of cells) if (key in fields) cell.set(fields[key])
    },
  }
}

function writable(proxy: object): object {
  return isReadonly(proxy) ? reactive(toRaw(proxy)) : proxy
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
      const isDerived = isRef(current) && isReadonly(current)
      if (key !== '__proto__' && !isDerived) fields[key] = next[key]
    }
    if (Array.isArray(target)) target.length = (value as unknown[]).length
  }
}
