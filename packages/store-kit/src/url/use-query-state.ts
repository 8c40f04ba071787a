import { computed, type WritableComputedRef } from 'vue'
import { useRouter, type Router } from 'vue-router'
import { pendingQuery } from './pending-query.ts'

export interface QueryStateOptions<T> {
  /** The values that are allowed. For a list, the allowed items. */
  values?: readonly (T extends readonly (infer Item)[] ? Item : T)[]
  /** Reads the parameter. Return `undefined`, or throw, for a malformed one. */
  parse?: (text: string) => T | undefined
  /** @default String */
  serialize?: (value: T) => string
  /**
   * Use `replace` for text that changes with each keystroke.
   * @default 'push'
   */
  history?: 'push' | 'replace'
  /** For use outside a component. */
  router?: Router
}

/**
 * One query parameter as a ref, of its default's type: a string, number, boolean or list of strings,
 * or anything with `parse`. A missing or malformed value reads as the default, which the URL omits.
 */
export function useQueryState<const T extends string | number>(
  name: string,
  fallback: NoInfer<T>,
  options: Omit<QueryStateOptions<T>, 'values'> & { values: readonly T[] },
): WritableComputedRef<T>
export function useQueryState(
  name: string,
  fallback: string[],
  options?: QueryStateOptions<string[]>,
): WritableComputedRef<string[]>
export function useQueryState<T>(
  name: string,
  fallback: T,
  options?: QueryStateOptions<T>,
): WritableComputedRef<T>
export function useQueryState(
  name: string,
  fallback: unknown,
  given: object = {},
): WritableComputedRef<unknown> {
  const options: QueryStateOptions<unknown> = given
  const { values, serialize = String, history = 'push' } = options
  const router: Router | undefined = options.router ?? useRouter()
  if (!router)
    throw new Error(
      `useQueryState("${name}") found no router. Call it in setup, after app.use(router), or pass { router }.`,
    )
  const isList: boolean = Array.isArray(fallback) && !options.parse
  const parse = options.parse ?? (isList ? String : parsers[typeof fallback])
  if (!parse)
    throw new TypeError(
      `useQueryState("${name}") needs a parse option: its default is no string, number, boolean or list.`,
    )

  const pending = pendingQuery(router)
  const toTexts = (value: unknown): string[] =>
    value == null ? [] : isList ? (value as unknown[]).map(String) : [serialize(value)]
  const isAllowed = (value: unknown): boolean =>
    value !== undefined && !Number.isNaN(value) && (!values || values.includes(value))

  // As one text, so that a change of another parameter does not make a new list or object.
  const current = computed(() => {
    const { query } = router.currentRoute.value
    const raw = pending.values.has(name)
      ? pending.values.get(name)
      : Object.hasOwn(query, name)
        ? query[name]
        : undefined
    return JSON.stringify(raw === undefined ? [] : [raw].flat().map((text) => text ?? ''))
  })

  return computed({
    get() {
      const texts = JSON.parse(current.value) as string[]
      if (!texts.length) return fallback
      if (isList) {
        const items = texts.filter(Boolean)
        return items.every(isAllowed) ? items : fallback
      }
      try {
        const value = parse(texts[0]!)
        return isAllowed(value) ? value : fallback
      } catch {
        return fallback
      }
    },
    set(value) {
      const texts = toTexts(value)
      const isDefault = value == null || JSON.stringify(texts) === JSON.stringify(toTexts(fallback))
      // An empty list needs a mark of its own where the default is not empty.
      pending.set(name, isDefault ? undefined : texts.length ? texts : [''], history)
    },
  })
}

const parsers: Partial<Record<string, (text: string) => unknown>> = {
  string: (text) => text,
  number: (text) =>
    /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text) && Number.isFinite(+text) ? +text : undefined,
  boolean: (text) =>
    /^(true|1|)$/.test(text) ? true : /^(false|0)$/.test(text) ? false : undefined,
}
