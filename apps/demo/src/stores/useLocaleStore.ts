import { locales, type Locale } from '@seawall/demo-api/contract'
import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref } from 'vue'
import { browserLocale } from '@/i18n/browser-locale.ts'

export const useLocaleStore = defineDomainStore(
  'locale',
  () => {
    const choice = ref<Locale>()
    const locale = computed(
      () => locales.find((known) => known === choice.value) ?? browserLocale.value,
    )
    return { choice, locale }
  },
  { persist: { sync: true } },
)
