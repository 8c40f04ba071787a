import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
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
}

export type FormatTables<Options> = MaybeRef<Partial<Record<string, Record<string, Options>>>>

/** The part of vue-i18n's `i18n.global` that we read. */
interface I18n {
  locale?: MaybeRef<string>
  fallbackLocale?: MaybeRef<unknown>
  datetimeFormats?: FormatTables<Intl.DateTimeFormatOptions>
  numberFormats?: FormatTables<Intl.NumberFormatOptions>
}

const settingsKey = 'seawall:formatting'

/** Sets the formatting locale and the time zone of an app apart from the language of its text. */
export function formattingPlugin(settings: FormattingSettings): Plugin {
  return { install: (app) => void app.provide(settingsKey, settings) }
}

export function useSettings(): [FormattingSettings, I18n] {
  if (!hasInjectionContext()) return [{}, {}]
  // vue-i18n leaves its injection key on the app. Importing it would make it a required peer.
  const app: (App & { __VUE_I18N_SYMBOL__?: InjectionKey<{ global: I18n }> }) | undefined =
    getCurrentInstance()?.appContext.app
  return [inject(settingsKey, {}), inject(app?.__VUE_I18N_SYMBOL__ ?? '', { global: {} }).global]
}
