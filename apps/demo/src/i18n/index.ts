import type { Locale } from '@seawall/demo-api/contract'
import { createFormats, textDirection } from '@seawall/i18n-formatting'
import { createI18n } from 'vue-i18n'
import { arabicPlural } from './arabic-plural.ts'
import en from './messages/en.ts'

/** The result of `import.meta.glob('./messages/*.ts')`: a file for each locale. */
export type MessageFiles = Record<string, () => Promise<unknown>>

export const i18n = createI18n<[typeof en], string, false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messages: { en },
  pluralRules: { ar: arabicPlural },
  ...createFormats({
    en: { currency: 'USD' },
    ko: { currency: 'KRW' },
    de: { currency: 'EUR' },
    ar: { currency: 'AED' },
  }),
})

const inUse = new Set<MessageFiles>([import.meta.glob(['./messages/*.ts', '!./messages/en.ts'])])
let wanted: Locale = 'en'

async function merge(files: MessageFiles, locale: Locale): Promise<void> {
  const load = files[`./messages/${locale}.ts`] ?? files['./messages/en.ts']
  const file = (await load?.()) as { default: object } | undefined
  if (file) i18n.global.mergeLocaleMessage(locale, file.default)
}

/** Loads a feature's messages in the present locale. From then on they follow each switch. */
export async function loadMessages(files?: MessageFiles): Promise<void> {
  if (!files || inUse.has(files)) return
  const locale = wanted
  await merge(files, locale)
  if (locale === wanted) inUse.add(files)
  else await loadMessages(files)
}

/** Switches once all messages are there, so that no page is half translated. */
export async function switchLocale(locale: Locale): Promise<void> {
  wanted = locale
  try {
    await Promise.all([...inUse].map((files) => merge(files, locale)))
  } catch (error) {
    wanted = i18n.global.locale.value as Locale
    throw error
  }
  if (locale !== wanted) return
  i18n.global.locale.value = locale
  Object.assign(document.documentElement, { lang: locale, dir: textDirection(locale) })
}
