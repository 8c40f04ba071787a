import { intl } from '../intl/cache.ts'
import { amountReader, type AmountReader } from './amounts.ts'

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

interface SortKey {
  value: Sortable
  isMissing: boolean
  /** Its value, or the one that its text begins with. */
  amount?: number | bigint
}

function toKey(value: Sortable, readAmount: AmountReader): SortKey {
  if (value == null) return { value, isMissing: true }
  if (typeof value === 'string')
    return { value, isMissing: value === '', amount: readAmount(value) }
  const amount = typeof value === 'bigint' ? value : Number(value)
  return { value, isMissing: Number.isNaN(amount), amount }
}

/** Amounts go by value, and before text: a collator would misplace -5 and 0.25. */
function compareAmounts({ amount: a }: SortKey, { amount: b }: SortKey): number {
  if (a === undefined) return b === undefined ? 0 : 1
  if (b === undefined || a < b) return -1
  return a > b ? 1 : 0
}

function keyComparator(
  locale: string | undefined,
  { order, missing, ...options }: SortOptions,
): (a: SortKey, b: SortKey) => number {
  const collator = intl(Intl.Collator, locale, { numeric: true, ...options })
  const direction = order === 'descending' ? -1 : 1
  const missingSide = missing === 'first' ? -1 : 1
  const textOf = ({ value }: SortKey): string => (typeof value === 'string' ? value : '')
  return (a, b) => {
    if (a.isMissing && b.isMissing) return 0
    if (a.isMissing) return missingSide
    if (b.isMissing) return -missingSide
    return (compareAmounts(a, b) || collator.compare(textOf(a), textOf(b))) * direction
  }
}

function readerFor(
  values: Sortable[],
  locale: string | undefined,
  { numeric = true }: SortOptions,
): AmountReader {
  const texts = values.filter((value) => typeof value === 'string')
  return numeric ? amountReader(texts, locale) : () => undefined
}

export function comparator(
  locale: string | undefined,
  options: SortOptions = {},
): (a: Sortable, b: Sortable) => number {
  const compare = keyComparator(locale, options)
  const readAmount = readerFor([], locale, options)
  return (a, b) => compare(toKey(a, readAmount), toKey(b, readAmount))
}

/** A sorted copy. Equal items keep their order. */
export function sortByLocale<Item>(
  items: Iterable<Item>,
  locale?: string,
  by?: SortBy<Item>,
  options: SortOptions = {},
): Item[] {
  const compare = keyComparator(locale, options)
  const list = Array.from(items)
  const values = list.map((item) => valueOf(item, by))
  const readAmount = readerFor(values, locale, options)
  return list
    .map((item, index) => ({ item, key: toKey(values[index], readAmount) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item)
}

function valueOf<Item>(item: Item, by: SortBy<Item> | undefined): Sortable {
  let value: unknown = item
  if (item != null && by !== undefined) value = typeof by === 'function' ? by(item) : item[by]
  if (typeof value === 'object' && value && !(value instanceof Date)) {
    throw new TypeError(
      'sortByLocale cannot compare objects. Pass `by`: a property name, or a function that gives text, a number or a date.',
    )
  }
  return value as Sortable
}
