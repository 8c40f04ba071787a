import { toLocaleTag } from './locale-tag.ts'

const capacity = 2000
const shared = new Map<string, unknown>()

/** Keys may come from a request, so a map is bounded: a full one starts again. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
  if (map.size > capacity) map.clear()
  map.set(key, value)
  return value
}

/** Keeps what is slow to make and depends on its key alone, so users can share it. */
export function cached<T>(key: string, make: () => T): T {
  return (shared.get(key) ?? remember(shared, key, make())) as T
}

/** A shared Intl object. `variant` tells apart those that differ by something not in `options`. */
export function intl<T, Options>(
  Kind: new (locale?: string, options?: Options) => T,
  locale?: string,
  options?: NoInfer<Options>,
  variant = '',
): T {
  const description = JSON.stringify([locale, options])
  return cached(Kind.name + description + variant, () => {
    try {
      return new Kind(toLocaleTag(locale), options)
    } catch (cause) {
      // Intl's own message does not always say what it was given.
      throw new RangeError(`Bad locale or option: ${description}`, { cause })
    }
  })
}
