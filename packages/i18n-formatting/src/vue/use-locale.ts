import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  shallowRef,
  ssrContextKey,
  toValue,
  unref,
  type ComputedRef,
} from 'vue'
import { toLocaleTag } from '../intl/locale-tag.ts'
import {
  useSettings,
  type FormatTables,
  type FormattingSettings,
  type LocaleSettings,
} from './settings.ts'

export interface ActiveLocale {
  /** For numbers, dates and sorting. */
  locale: ComputedRef<string | undefined>
  /** For words: relative times, lists and durations. */
  language: ComputedRef<string | undefined>
  timeZone: ComputedRef<string | undefined>
}

interface LocaleContext extends ActiveLocale {
  dateFormats: ComputedRef<Record<string, Intl.DateTimeFormatOptions> | undefined>
  numberFormats: ComputedRef<Record<string, Intl.NumberFormatOptions> | undefined>
  /** False in a server render and its hydration, which must not depend on the runtime. */
  isLive: () => boolean
  renderedAt: number | undefined
}

export function useLocale(options: LocaleSettings): LocaleContext {
  const { settings, i18n } = useSettings()
  const isLive = useIsLive(settings)
  /** Live, nothing is given to Intl, which then takes the runtime's. */
  const runtime = (): FormattingSettings['renderedIn'] =>
    isLive()
      ? undefined
      : {
          locale: settings.renderedIn?.locale ?? 'en-US',
          timeZone: settings.renderedIn?.timeZone ?? 'UTC',
        }

  const ofText = (): string | undefined => unref(i18n().locale)
  const firstTag = (...sources: LocaleSettings['locale'][]): string | undefined =>
    toLocaleTag(sources.map((source) => toValue(source)).find(Boolean) ?? runtime()?.locale)
  const locale = computed(() => firstTag(options.locale, settings.locale, ofText))
  const language = computed(() => firstTag(options.locale, ofText, settings.locale))

  /** A locale with no formats borrows the options of another, and is still formatted as itself. */
  function formatsOf<Options>(tables?: FormatTables<Options>): Record<string, Options> | undefined {
    const filled = Object.entries(unref(tables) ?? {}).filter(
      ([, table]) => Object.keys(table ?? {}).length,
    )
    const byTag = new Map(filled.map(([tag, table]) => [toLocaleTag(tag), table]))
    const tags = [
      locale.value,
      locale.value?.split('-')[0],
      language.value,
      unref(i18n().fallbackLocale),
    ].flat()
    return tags.map((tag) => byTag.get(toLocaleTag(tag as string))).find(Boolean) ?? filled[0]?.[1]
  }

  const dateFormats = computed(() => formatsOf(i18n().datetimeFormats))
  const timeZone = computed(
    () =>
      toValue(options.timeZone) ??
      toValue(settings.timeZone) ??
      dateFormats.value?.short?.timeZone ??
      runtime()?.timeZone,
  )
  return {
    locale,
    language,
    timeZone,
    dateFormats,
    numberFormats: computed(() => formatsOf(i18n().numberFormats)),
    isLive,
    renderedAt: settings.renderedAt,
  }
}

function useIsLive({ isHydrating }: FormattingSettings): () => boolean {
  const instance = getCurrentInstance()
  const isServed =
    !!instance && !instance.isMounted && !!(instance.vnode.el ?? inject(ssrContextKey, null))
  const awaitsMount = shallowRef(isServed)
  if (isServed) onMounted(() => (awaitsMount.value = false))
  return () => !awaitsMount.value && !toValue(isHydrating)
}
