import { isReactive, isReadonly, isRef, toRaw, type Ref } from 'vue'
import { copy, isPlain, type Fields } from '../values/copy.ts'
import { refiller, writable, writableRef } from './refill.ts'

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
  if (isReactive(member)) return reactiveCell(writable(member as object))
  return isPlain(raw) && !parents.includes(raw) ? groupCell(raw, parents) : undefined
}

function refCell(ref: Ref): Cell | undefined {
  const isComputed = 'effect' in ref
  if (isComputed || isReadonly(ref)) return
  const target = writableRef(ref)
  return { get: (): unknown => target.value, set: (value) => (target.value = value) }
}

function reactiveCell(target: object): Cell {
  // A class instance cannot be copied or stored, but its fields can.
  const isInstance = !isPlain(target) && !(Symbol.iterator in target)
  return { get: () => (isInstance ? { ...target } : target), set: refiller(target) }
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
