import { locales, type Locale } from '@seawall/demo-api/contract'
import { ref } from 'vue'

/** The one of the shop's locales that suits the browser's languages best. */
export const browserLocale = ref<Locale>('en')

/** Most browsers ask first for one of ours, as `de-AT` does. Only the others load CLDR's distances. */
export async function detectBrowserLocale(): Promise<void> {
  const language = navigator.languages[0]?.replace(/-[A-Z]{2}$/, '')
  const plain = locales.find((locale) => locale === language)
  browserLocale.value = plain ?? (await import('./closest-locale.ts')).closestLocale()
}
