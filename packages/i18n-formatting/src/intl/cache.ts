const entries = new Map<string, unknown>()

/**
 * Keeps what is slow to make and depends on its key alone, so users can share it. Locales may come
 * from a request, so it is bounded: a full cache starts again.
 */
export function cached<T>(key: string, make: () => T): T {
  let value = entries.get(key)
  if (!value) {
    if (entries.size > 2000) entries.clear()
    entries.set(key, (value = make()))
  }
  return value as T
}

/** A shared Intl object. `variant` tells apart those that differ by something not in `options`. */
export function intl<T, Options>(
  Kind: new (locale?: string, options?: Options) => T,
  locale?: string,
  options?: NoInfer<Options>,
  variant?: unknown,
): T {
  const description = JSON.stringify([locale, options])
  return cached(Kind.name + description + (variant as string), () => {
    try {
      return new Kind(locale, options)
    } catch (cause) {
      // Intl's own message does not always say what it was given.
      throw new RangeError(`Bad locale or option: ${description}`, { cause })
    }
  })
}
