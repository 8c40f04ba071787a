import { forgetUploads } from '@seawall/file-upload/sign-out'
import { resetStores } from '@seawall/store-kit'
import { getActivePinia } from 'pinia'
import { readonly, ref, watch, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { cache } from '@/api/client.ts'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

/** These belong to the browser and not to the account. */
const except = ['auth', 'consent', 'locale', 'notification', 'storm', 'theme']

/**
 * Clears a user's state when they go: by signing out, in any tab, or by a refused refresh.
 * `takeovers` counts the times that another user took their place, when the page must start anew.
 */
export function useSessionEnd(): { takeovers: Readonly<Ref<number>> } {
  const { t } = useI18n()
  const pinia = getActivePinia()!
  const auth = useAuthStore()
  const { notify } = useNotificationStore()
  const takeovers = ref(0)

  watch(
    () => auth.user?.id,
    (present, previous) => {
      if (!previous) return
      void resetStores(pinia, { except })
      cache.clear()
      forgetUploads()
      if (present) takeovers.value++
      else notify('info', t('nav.signedOut'))
    },
  )
  return { takeovers: readonly(takeovers) }
}
