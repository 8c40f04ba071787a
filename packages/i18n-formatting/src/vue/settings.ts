import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  shallowRef,
  type App,
  type InjectionKey,
  type MaybeRef,
  type MaybeRefOrGetter,
  type Plugin,
} from 'vue'

export interface LocaleSettings {
  /** @default the plugin's, else vue-i18n's, else the runtime's */
  locale?: MaybeRefOrGetter<string | undefined>
  /** @default the plugin's, else the one given to `createFormats`, else the runtime's */
  timeZone?: MaybeRefOrGetter<string | undefined>
}

export interface FormattingSettings extends LocaleSettings {
  /** The time of the server's render, in epoch milliseconds. Give the same value on both sides. */
  renderedAt?: number
  /**
   * What stands in for the runtime's locale and zone in a server render and its hydration. Give the
   * same value on both sides.
   * @default { locale: 'en-US', timeZone: 'UTC' }
   */
  renderedIn?: { locale?: string; timeZone?: string }
  /**
   * For stores and plugins, which cannot tell: true on the server, and in the browser until the
   * app has hydrated. A component knows by itself.
   * @default false
   */
  isHydrating?: MaybeRefOrGetter<boolean>
}

export type FormatTables<Options> = MaybeRef<Partial<Record<string, Record<string, Options>>>>

/** The part of vue-i18n's `i18n.global` that we read. */
interface I18n {
  locale?: MaybeRef<string>
  fallbackLocale?: MaybeRef<unknown>
  datetimeFormats?: FormatTables<Intl.DateTimeFormatOptions>
  numberFormats?: FormatTables<Intl.NumberFormatOptions>
}

type AppWithI18n = App & { __VUE_I18N_SYMBOL__?: InjectionKey<{ global: I18n }> }

const settingsKey = 'seawall:formatting'
/** Provided by `@seawall/store-kit`, for its stores. */
const appKey = 'seawall:app'

/** Sets the formatting locale and the time zone of an app apart from the language of its text. */
export function formattingPlugin(settings: FormattingSettings): Plugin {
  return { install: (app) => void app.provide(settingsKey, { settings, app }) }
}

export function useSettings(): { settings: FormattingSettings; i18n: () => I18n } {
  if (!hasInjectionContext()) return { settings: {}, i18n: () => ({}) }
  const plugin = inject<{ settings?: FormattingSettings; app?: App }>(settingsKey, {})
  const app = useApp(plugin.app ?? inject<App | undefined>(appKey, undefined))
  return { settings: plugin.settings ?? {}, i18n: () => i18nOf(app()) }
}

/**
 * Vue gives no way to the app outside a component. So a plain Pinia store that a route guard is the
 * first to use finds it later: in a render, or as the page's only app.
 */
function useApp(provided: App | undefined): () => App | undefined {
  let app = getCurrentInstance()?.appContext.app ?? provided
  const misses = shallowRef(0)
  let isWaiting = false
  function lookAgain(): void {
    isWaiting = false
    misses.value++
  }
  return () => {
    app ??= getCurrentInstance()?.appContext.app ?? onlyMountedApp()
    if (app) return app
    // What is computed without the app is computed again: at its next use, and then after a mount.
    const schedule = misses.value ? afterNextMount : queueMicrotask
    if (!isWaiting) schedule(lookAgain)
    isWaiting = true
  }
}

function afterNextMount(task: () => void): void {
  if (typeof document === 'undefined') return
  new MutationObserver((_, observer) => {
    observer.disconnect()
    task()
  }).observe(document, { subtree: true, attributeFilter: ['data-v-app'] })
}

function onlyMountedApp(): App | undefined {
  const roots = globalThis.document?.querySelectorAll<Element & { __vue_app__?: App }>(
    '[data-v-app]',
  )
  return roots?.length === 1 ? roots[0]!.__vue_app__ : undefined
}

/** vue-i18n leaves its injection key on the app. Importing it would make it a required peer. */
function i18nOf(app: AppWithI18n | undefined): I18n {
  const key = app?.__VUE_I18N_SYMBOL__
  return (key && app.runWithContext(() => inject(key, null))?.global) ?? {}
}
