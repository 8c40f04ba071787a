import { defineDomainStore } from '@seawall/store-kit'
import { ref } from 'vue'
import { api } from '@/api/client.ts'

interface Choice {
  analytics: boolean
  marketing: boolean
}

/** A choice holds here at once, so that a withdrawal needs no network. The server hears of it after. */
export const useConsentStore = defineDomainStore(
  'consent',
  () => {
    const analytics = ref(false)
    const marketing = ref(false)
    const isDecided = ref(false)
    const isSaved = ref(true)

    async function save(): Promise<void> {
      const sent = { analytics: analytics.value, marketing: marketing.value }
      try {
        await api.put('/consent', sent, { auth: false })
        isSaved.value = sent.analytics === analytics.value && sent.marketing === marketing.value
      } catch {
        // `isSaved` stays false: the privacy page says so, and the next visit tries again.
      }
    }

    async function choose(choice: Choice): Promise<void> {
      analytics.value = choice.analytics
      marketing.value = choice.marketing
      isDecided.value = true
      isSaved.value = false
      await save()
    }

    return { analytics, marketing, isDecided, isSaved, choose, save }
  },
  { persist: { sync: true } },
)
