export type Json = Record<string, unknown>

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

/** The first of the values that is a string with something in it. */
export function firstText(...values: unknown[]): string | undefined {
  return values.find((value) => value && isString(value)) as string | undefined
}

/** `{ ...base, ...overrides }`, where an override given as `undefined` is absent. */
export function overlay<A extends object, B extends object>(base: A, overrides?: B): A & B {
  const merged = { ...base } as Json
  for (const key in overrides) if (overrides[key] !== undefined) merged[key] = overrides[key]
  return merged as A & B
}

/** Made by `{}` or `Object.create(null)`, in any realm. */
export function isPlainObject(value: unknown): value is Json {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}
