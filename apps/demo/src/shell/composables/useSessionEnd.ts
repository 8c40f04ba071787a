import { resetStores } from '@seawall/store-kit'
import { getActivePinia } from 'pinia'
import { watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

/** These belong to the browser and not to the account. */
const except = ['auth', 'consent', 'locale', 'notification', 'storm', 'theme']

/** Clears a user's state when they go: by signing out, in any tab, or by a refused refresh. */
export function useSessionEnd(): void {
  const { t } = useI18n()
  const pinia = getActivePinia()!
  const route = useRoute()
  const router = useRouter()
  const auth = useAuthStore()
  const { notify } = useNotificationStore()

  watch(
    () => auth.user?.id,
    (_, previous) => {
      if (!previous) return
      void resetStores(pinia, { except })
      notify('info', t('nav.signedOut'))
      if (route.meta.requiresUser)
        void router.replace({ path: '/sign-in', query: { next: route.fullPath } })
      // It names the files of unfinished uploads.
      localStorage.removeItem('seawall:tus')
    },
  )
}
