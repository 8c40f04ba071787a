import { defineDomainStore, useAction } from '@seawall/store-kit'
import { ref } from 'vue'
import { api } from '@/api/client.ts'

interface Choice {
  analytics: boolean
  marketing: boolean
}

/** A choice holds here at once, so that a withdrawal needs no network. The server is told after. */
export const useConsentStore = defineDomainStore(
  'consent',
  () => {
    const analytics = ref(false)
    const marketing = ref(false)
    const isDecided = ref(false)
    const isSaved = ref(true)

    // Runs take turns, so the last choice is the last to reach the server. After a failure
    // `isSaved` stays false: the privacy page says so, and the shop tries again later.
    const saving = useAction(async (sent: Choice) => {
      isSaved.value = false
      await api.put('/consent', sent, { auth: false })
      isSaved.value = sent.analytics === analytics.value && sent.marketing === marketing.value
    })

    async function save(): Promise<void> {
      await saving.run({ analytics: analytics.value, marketing: marketing.value })
    }

    async function choose(choice: Choice): Promise<void> {
      analytics.value = choice.analytics
      marketing.value = choice.marketing
      isDecided.value = true
      isSaved.value = false
      await save()
    }

    return { analytics, marketing, isDecided, isSaved, isSaving: saving.pending, choose, save }
  },
  { persist: { sync: true } },
)
