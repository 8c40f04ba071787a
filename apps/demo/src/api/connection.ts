import { useConnection } from '@seawall/interceptors/vue'
import { computed, ref, watch } from 'vue'
import { latestAnswer, retryingCalls } from './call-events.ts'
import { api } from './client.ts'
import { isUnderLoad } from './interceptors/service-mode.ts'

const healthCall = { auth: false, monitor: false } as const

/** Resolves once the server answers. Like any read, it waits out a restart. */
export const reachServer = (): Promise<unknown> => api.get('/health', healthCall)

export const connection = useConnection(api, {
  probe: () => api.get('/health', { ...healthCall, retry: false }),
})

/** The browser's word comes sooner than failed calls do, but an answer overrules it. */
const isSaidOffline = ref(!navigator.onLine)
for (const event of ['online', 'offline'])
  addEventListener(event, () => (isSaidOffline.value = !navigator.onLine))
watch(latestAnswer, (answer) => {
  if (answer?.status) isSaidOffline.value = false
})

const isSignInDown = computed(
  () =>
    connection.state.value === 'healthy' &&
    connection.destinations.value.some(
      ({ destination, state }) => destination.endsWith('/api/auth') && state !== 'healthy',
    ),
)

/** Why the shop takes no changes now, if it does not. A restart is no reason: calls wait for it. */
export const readOnlyCause = computed(() => {
  const state = connection.state.value
  if (isSaidOffline.value || state === 'offline') return 'offline'
  // Where nothing answers at all the shop is offline too, whatever the browser says.
  if (state === 'down') return latestAnswer.value?.status ? 'down' : 'offline'
  if (isUnderLoad.value) return 'load'
  return isSignInDown.value ? 'signIn' : undefined
})

/** Something has failed, and the shop has not given up. */
export const isReconnecting = computed(
  () =>
    readOnlyCause.value !== 'offline' &&
    (connection.isReconnecting.value || retryingCalls.size > 0),
)
