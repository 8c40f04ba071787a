export type Json = Record<string, unknown>

export type Writable<T> = { -readonly [Name in keyof T]: T[Name] }

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

/** Made by `{}` or `Object.create(null)`, in any realm. */
export function isPlainObject(value: unknown): value is Json {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** The name of a built-in class. Unlike `instanceof`, it holds across frames and under jsdom. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || ['Blob', 'File'].includes(tagOf(value))
}

export function isBytes(value: unknown): value is BufferSource {
  return ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer'
}

export function isWebStream(value: unknown): value is ReadableStream<Uint8Array<ArrayBuffer>> {
  return isObject(value) && typeof value.getReader === 'function'
}

/** A web stream, a Node stream or an async iterable. It can be read only once. */
export function isStream(value: unknown): boolean {
  if (!isObject(value)) return false
  return isWebStream(value) || Symbol.asyncIterator in value || typeof value.pipe === 'function'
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
