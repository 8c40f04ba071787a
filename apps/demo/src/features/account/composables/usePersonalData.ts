import type { PersonalData } from '@seawall/demo-api/contract'
import { useAction, type Action } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useConsentStore } from '@/stores/useConsentStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

/** Each takes the password, as proof of who is asking. */
export function usePersonalData(): { copy: Action<string, Blob>; deletion: Action<string, void> } {
  const { t } = useI18n()
  const { signOut } = useAuthStore()
  const { notify } = useNotificationStore()
  const consent = useConsentStore()

  const copy = useAction(async (password: string, { signal }) => {
    const data = await api.post<PersonalData>('/privacy/export', { password }, { signal })
    return new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' })
  })

  const deletion = useAction(async (password: string) => {
    await api.post('/privacy/deletion', { password })
    consent.$reset()
    notify('success', t('account.deleted'))
    await signOut()
  })

  return { copy, deletion }
}
