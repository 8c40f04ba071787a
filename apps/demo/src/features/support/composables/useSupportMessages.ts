import type { SupportMessage, SupportRequest } from '@seawall/demo-api/contract'
import type { OutboxItem } from '@seawall/resilience'
import { useOutbox, useResource, type Resource } from '@seawall/store-kit'
import { computed, watch, type ComputedRef } from 'vue'
import { api } from '@/api/client.ts'
import { currentUserId } from '@/stores/current-user.ts'
import { supportOutbox } from '@/stores/support-outbox.ts'
import { useAuthStore } from '@/stores/useAuthStore.ts'

interface SupportMessages {
  /** Still in this browser: given up on, or waiting. */
  unsent: ComputedRef<OutboxItem<SupportRequest>[]>
  delivered: Resource<SupportMessage[]>
}

export function useSupportMessages(): SupportMessages {
  const auth = useAuthStore()
  const { pending, deadLetters } = useOutbox(supportOutbox)
  const unsent = computed(() => [...deadLetters.value, ...pending.value])

  const delivered = useResource(
    async ({ signal }) => {
      if (auth.user) await auth.requireToken(auth.user.id)
      return (await api.get<SupportMessage[]>('/support/messages', { signal })).toReversed()
    },
    { watch: currentUserId, reloadOnFocus: true },
  )

  // What has left the outbox is at the server.
  watch(unsent, (now, before) => {
    const keys = new Set(now.map(({ key }) => key))
    if (before.some(({ key }) => !keys.has(key))) void delivered.reload()
  })

  return { unsent, delivered }
}
