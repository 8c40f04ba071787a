import { watch, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute } from 'vue-router'

/** Does what a browser would on a new page: sets the title, and starts the focus at the content. */
export function usePageChange(): void {
  const { t } = useI18n()
  const route = useRoute()

  watchEffect(() => {
    const { title } = route.meta
    document.title = title ? `${t(title)} · Seawall Supply` : 'Seawall Supply'
  })

  watch(
    () => route.path,
    () => document.getElementById('main')?.focus({ preventScroll: true }),
    { flush: 'post' },
  )
}
