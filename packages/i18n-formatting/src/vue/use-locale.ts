import { computed, toValue, unref, type ComputedRef } from 'vue'
import { useSettings, type FormatTables, type LocaleSettings } from './settings.ts'

export interface ActiveLocale {
  /** For numbers, dates and sorting. */
  locale: ComputedRef<string | undefined>
  /** For words: relative times, lists and durations. */
  language: ComputedRef<string | undefined>
  timeZone: ComputedRef<string | undefined>
}

interface NamedFormats {
  dateFormats: ComputedRef<Record<string, Intl.DateTimeFormatOptions> | undefined>
  numberFormats: ComputedRef<Record<string, Intl.NumberFormatOptions> | undefined>
}

export function useLocale(options: LocaleSettings): ActiveLocale & NamedFormats {
  const [settings, i18n] = useSettings()
  const locale = computed(
    () => toValue(options.locale) ?? toValue(settings.locale) ?? unref(i18n.locale),
  )
  const language = computed(
    () => toValue(options.locale) ?? unref(i18n.locale) ?? toValue(settings.locale),
  )

  /** A locale with no formats borrows the options of another, and is still formatted as itself. */
  function formatsOf<Options>(tables?: FormatTables<Options>): Record<string, Options> | undefined {
    const all = unref(tables) ?? {}
    const tags = [
      locale.value,
      locale.value?.split('-')[0],
      language.value,
      unref(i18n.fallbackLocale),
      Object.keys(all),
    ].flat()
    return tags
      .map((tag) => (typeof tag === 'string' ? all[tag] : undefined))
      .find((table) => table && Object.keys(table).length)
  }

  const dateFormats = computed(() => formatsOf(i18n.datetimeFormats))
  const timeZone = computed(
    () =>
      toValue(options.timeZone) ?? toValue(settings.timeZone) ?? dateFormats.value?.short?.timeZone,
  )
  return {
    locale,
    language,
    timeZone,
    dateFormats,
    numberFormats: computed(() => formatsOf(i18n.numberFormats)),
  }
}
