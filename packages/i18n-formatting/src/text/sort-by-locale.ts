import { intl } from '../intl/cache.ts'

export type Sortable = string | number | bigint | boolean | Date | null | undefined

/** A property name, or a function that gives the value to sort by. */
export type SortBy<Item> = keyof Item | ((item: Item) => Sortable)

/** Beside `Intl.Collator`'s own options, of which `numeric` is on: "item 2" comes before "item 10". */
export interface SortOptions extends Intl.CollatorOptions {
  /** @default 'ascending' */
  order?: 'ascending' | 'descending'
  /**
   * Where `null`, `undefined`, empty text, NaN and invalid dates go, in either order.
   * @default 'last'
   */
  missing?: 'first' | 'last'
}

function isMissing(value: Sortable): boolean {
  return value == null || value === '' || (typeof value !== 'string' && Number.isNaN(Number(value)))
}

export function comparator(
  locale: string | undefined,
  { order, missing, ...options }: SortOptions = {},
): (a: Sortable, b: Sortable) => number {
  const collator = intl(Intl.Collator, locale, { numeric: true, ...options })
  const direction = order === 'descending' ? -1 : 1
  return (a, b) => {
    if (isMissing(a) || isMissing(b))
      return (+isMissing(a) - +isMissing(b)) * (missing === 'first' ? -1 : 1)
    if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b) * direction
    // Numbers and dates go by value, and before text: as text, -5 and 1.25 would be misplaced.
    if (typeof a === 'string' || typeof b === 'string')
      return typeof a === 'string' ? direction : -direction
    return (+(a! > b!) - +(a! < b!)) * direction
  }
}

/** A sorted copy. Equal items keep their order. */
export function sortByLocale<Item>(
  items: Iterable<Item>,
  locale?: string,
  by?: SortBy<Item>,
  options?: SortOptions,
): Item[] {
  const compare = comparator(locale, options)
  const keyed = Array.from(items, (item) => {
    const key: unknown =
      item == null || by === undefined ? item : typeof by === 'function' ? by(item) : item[by]
    if (typeof key === 'object' && key && !(key instanceof Date)) {
      throw new TypeError(
        'sortByLocale cannot compare objects. Pass `by`: a property name, or a function that gives text, a number or a date.',
      )
    }
    return { item, key: key as Sortable }
  })
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ item }) => item)
}
