import { watchPostEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute } from 'vue-router'

/** Puts a page's own name into the browser's title, after the shell has set its route's. */
export function usePageTitle(nameOf: () => string | undefined): void {
  const { t } = useI18n()
  const route = useRoute()

  watchPostEffect(() => {
    const parts = [nameOf(), route.meta.title && t(route.meta.title), 'Seawall Supply']
    document.title = parts.filter(Boolean).join(' · ')
  })
}
