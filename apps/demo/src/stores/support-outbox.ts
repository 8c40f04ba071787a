import { isApiError } from '@seawall/api-client'
import type { SupportRequest } from '@seawall/demo-api/contract'
import { createOutbox } from '@seawall/resilience'
import { watch } from 'vue'
import { useAuthStore } from './useAuthStore.ts'
import { api } from '@/api/client.ts'
import { readOnlyCause } from '@/api/connection.ts'
import { monitor } from '@/api/monitor.ts'

const owner = (): string => useAuthStore().user?.id ?? 'guest'

/** Support messages that are accepted, and not yet delivered. Importing it starts the delivery. */
export const supportOutbox = createOutbox<SupportRequest>({
  name: 'support',
  scope: owner,
  attempts: 6,
  cap: 15_000,
  shouldRetry: (error) => !isApiError(error) || error.kind !== 'validation',
  async send(message, { key, signal, owner: author }) {
    // Without a token, the server would file a user's message under the browser.
    if (author !== 'guest') await useAuthStore().requireToken()
    await api.post('/support/messages', message, {
      idempotencyKey: key,
      signal,
      retry: false,
    })
  },
})

supportOutbox.subscribe(() => {
  void supportOutbox
    .pending()
    .then(({ length }) => monitor.gauge('support', { queueDepth: length }))
})

watch(
  [owner, readOnlyCause],
  ([, cause]) => {
    if (!cause) void supportOutbox.drain()
  },
  {
    immediate: true,
  },
)
