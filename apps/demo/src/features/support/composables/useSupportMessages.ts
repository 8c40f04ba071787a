import type { SupportMessage, SupportRequest } from '@seawall/demo-api/contract'
import type { OutboxItem } from '@seawall/resilience'
import { useResource, type Resource } from '@seawall/store-kit'
import { onScopeDispose, watch } from 'vue'
import { api } from '@/api/client.ts'
import { supportOutbox } from '@/stores/support-outbox.ts'
import { useAuthStore } from '@/stores/useAuthStore.ts'

interface SupportMessages {
  /** Still in this browser: waiting, or given up on. */
  unsent: Resource<OutboxItem<SupportRequest>[]>
  delivered: Resource<SupportMessage[]>
}

export function useSupportMessages(): SupportMessages {
  const auth = useAuthStore()
  const options = { watch: () => auth.user?.id, reloadOnFocus: true }

  const unsent = useResource(
    async () => [...(await supportOutbox.deadLetters()), ...(await supportOutbox.pending())],
    options,
  )
  const delivered = useResource(async ({ signal }) => {
    if (auth.user) await auth.requireToken()
    return (await api.get<SupportMessage[]>('/support/messages', { signal })).toReversed()
  }, options)

  onScopeDispose(supportOutbox.subscribe(() => void unsent.reload()))
  // What has left the outbox is at the server.
  watch(unsent.data, (now = [], before = []) => {
    if (now.length < before.length) void delivered.reload()
  })

  return { unsent, delivered }
}
