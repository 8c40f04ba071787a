import { computed } from 'vue'
import {
  comparator,
  sortByLocale,
  type Sortable,
  type SortBy,
  type SortOptions,
} from '../text/sort-by-locale.ts'
import type { LocaleSettings } from './settings.ts'
import { useLocale } from './use-locale.ts'

export interface Collator {
  compare: (a: Sortable, b: Sortable) => number
  sort: <Item>(items: Iterable<Item>, by?: SortBy<Item>, options?: SortOptions) => Item[]
}

/** Sorting in the app's locale. A computed or a render that uses it follows a change of locale. */
export function useCollator({
  locale: given,
  ...options
}: SortOptions & Pick<LocaleSettings, 'locale'> = {}): Collator {
  const { locale } = useLocale({ locale: given })
  const compare = computed(() => comparator(locale.value, options))
  return {
    compare: (a, b) => compare.value(a, b),
    sort: (items, by, overrides) =>
      sortByLocale(items, locale.value, by, { ...options, ...overrides }),
  }
}
