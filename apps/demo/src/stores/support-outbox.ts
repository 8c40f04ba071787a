import type { SupportRequest } from '@seawall/demo-api/contract'
import { createOutbox } from '@seawall/resilience'
import { watch } from 'vue'
import { api } from '@/api/client.ts'
import { isServerAway, readOnlyCause } from '@/api/connection.ts'
import { monitor } from '@/api/monitor.ts'
import { currentUserId } from './current-user.ts'
import { useAuthStore } from './useAuthStore.ts'

const guest = 'guest'

/** Support messages that are accepted, and not yet delivered. Importing it starts the delivery. */
export const supportOutbox = createOutbox<SupportRequest>({
  name: 'support',
  scope: () => currentUserId() ?? guest,
  cap: 15_000,
  async send(message, { key, signal, owner }) {
    // Without a token, the server would file a user's message under the browser.
    if (owner !== guest) await useAuthStore().requireToken(owner)
    await api.post('/support/messages', message, { idempotencyKey: key, signal, retry: false })
  },
})

supportOutbox.subscribe(() => {
  void supportOutbox
    .pending()
    .then(({ length }) => monitor.gauge('support', { queueDepth: length }))
})

watch(
  [currentUserId, readOnlyCause, isServerAway],
  async ([userId, cause, isAway]) => {
    // What a guest wrote passes to whoever signs in, as the cart does. If the storage fails, it waits.
    if (userId) await supportOutbox.adopt(guest).catch(() => undefined)
    if (!cause && !isAway) await supportOutbox.drain()
  },
  { immediate: true },
)
