import { download, type Download } from '@seawall/api-client'
import { forgetIntents, useAction, type Action } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { supportOutbox } from '@/stores/support-outbox.ts'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useConsentStore } from '@/stores/useConsentStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { report } from '@/telemetry/error-reporter.ts'

/** Each takes the password, as proof of who is asking. */
export function usePersonalData(): {
  copy: Action<string, Download>
  deletion: Action<string, void>
} {
  const { t } = useI18n()
  const auth = useAuthStore()
  const { notify } = useNotificationStore()
  const consent = useConsentStore()

  const copy = useAction((password: string, { signal }) =>
    download(api, '/privacy/export', {
      method: 'POST',
      body: { password },
      idempotent: true,
      signal,
    }),
  )

  const deletion = useAction(async (password: string) => {
    const { id } = auth.user!
    await api.post('/privacy/deletion', { password })
    // A sign-out alone keeps these two for the user's return.
    forgetIntents(id)
    await supportOutbox.clear(id).catch(report)
    consent.$reset()
    notify('success', t('account.deleted'))
    await auth.signOut()
  })

  return { copy, deletion }
}
