import { isReactive, isReadonly, isRef, reactive, toRaw, toRef, type Ref } from 'vue'
import { isPlain, type Fields } from '../values/copy.ts'

export function writable(proxy: object): object {
  return isReadonly(proxy) ? reactive(toRaw(proxy)) : proxy
}

/** What `toRefs(readonly(state))` gives looks writable, and is not. */
export function writableRef(ref: Ref): Ref {
  const { _object: owner, _key: key } = ref as { _object?: object; _key?: string }
  return isReactive(owner) && isReadonly(owner) ? toRef(writable(owner!) as Fields, key!) : ref
}

/**
 * Gives the function that makes a reactive object equal to a value. The store's own functions hold
 * that object, and the refs and reactive objects that it was built from, so these change in place.
 */
export function refiller(target: object): (value: unknown) => void {
  const parts = livePartsOf(target)
  return (value) => refill(target, value, new Set(parts))
}

/** The raw form of each reactive object inside, and of each plain one that leads to live state. */
function livePartsOf(root: object): Set<unknown> {
  const parts = new Set<unknown>()
  const seen = new Set<unknown>()
  function isLive(member: unknown): boolean {
    const raw = toRaw(member)
    if (isRef(raw)) return true
    if (isReactive(member)) parts.add(raw)
    if (isPlain(raw) && !('__v_skip' in raw) && !seen.has(raw)) {
      seen.add(raw)
      for (const { value } of Object.values(Object.getOwnPropertyDescriptors(raw)))
        if (isLive(value)) parts.add(raw)
    }
    return parts.has(raw)
  }
  isLive(root)
  return parts
}

/** `unfilled` loses each part as it is filled, so that a cycle ends. */
function refill(target: unknown, value: unknown, unfilled: Set<unknown>): void {
  if (target === value || toRaw(target) === value) return
  unfilled.delete(toRaw(target))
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
    for (const key of Object.keys(next)) setField(fields, key, next[key], unfilled)
    if (Array.isArray(target)) target.length = (value as unknown[]).length
  }
}

function setField(fields: Fields, key: string, value: unknown, unfilled: Set<unknown>): void {
  const property = Object.getOwnPropertyDescriptor(toRaw(fields), key)
  const isDerived = property?.get && !property.set
  if (key === '__proto__' || isDerived) return

  const member: unknown = toRaw(property?.value)
  if (isRef(member) && !isRef(value)) {
    if (!isReadonly(member)) writableRef(member).value = value
  } else if (unfilled.has(member) && isSameKind(member, value)) {
    refill(reactive(member as object), value, unfilled)
  } else {
    fields[key] = value
  }
}

function isSameKind(a: unknown, b: unknown): boolean {
  return b != null && Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
}
