import { useConnection } from '@seawall/interceptors/vue'
import { computed, ref, watch, watchEffect } from 'vue'
import { latestAnswer, retryingCalls } from './call-events.ts'
import { api, devtools } from './client.ts'
import { latestOutcome } from './interceptors/call-outcomes.ts'
import { isUnderLoad } from './interceptors/service-mode.ts'

const healthCall = { auth: false, monitor: false } as const
const probeEvery = 3000

/** Resolves once the server answers. Like any read, it waits out a restart. */
export const reachServer = (): Promise<unknown> => api.get('/health', healthCall)

/** The interceptors learn from its outcome, so that is not needed here. */
const probe = (path = '/health'): Promise<unknown> =>
  api.get(path, { ...healthCall, retry: false }).catch(() => undefined)

const connection = useConnection(api, { probe })

/** The server itself does not answer, as opposed to one of its services. */
export const isServerAway = ref(false)
const isSignInDown = ref(false)

// A failed call does not say which of the two it has met, so the health route is asked.
watch(
  latestOutcome,
  async (outcome) => {
    const { dependency, hasFailed } = outcome!
    if (dependency === 'health') isServerAway.value = hasFailed
    else if (hasFailed && !isServerAway.value) await probe()
    if (dependency === 'auth') isSignInDown.value = hasFailed && !isServerAway.value
  },
  { flush: 'sync' },
)

/** The browser's word comes sooner than failed calls do, but an answer overrules it. */
const isSaidOffline = ref(!navigator.onLine)
for (const event of ['online', 'offline'])
  addEventListener(event, () => (isSaidOffline.value = !navigator.onLine))
watch(latestAnswer, (answer) => {
  if (answer?.status) isSaidOffline.value = false
})

/** Why the shop takes no changes now, if it does not. A restart is no reason: calls wait for it. */
export const readOnlyCause = computed(() => {
  const state = connection.state.value
  if (isSaidOffline.value || state === 'offline' || devtools.switches.offline) return 'offline'
  if (state === 'down') return 'down'
  if (isUnderLoad.value) return 'load'
  return isSignInDown.value ? 'signIn' : undefined
})

/** What to ask, so as to learn that the trouble is over. */
const probedPath = computed(() => {
  // While calls keep failing, `useConnection` probes by itself.
  if (connection.state.value !== 'healthy') return undefined
  if (isServerAway.value) return '/health'
  if (readOnlyCause.value === 'signIn') return '/auth/availability'
  return readOnlyCause.value && '/config'
})

watchEffect((onCleanup) => {
  const path = probedPath.value
  if (!path) return
  const timer = setInterval(() => void probe(path), probeEvery)
  onCleanup(() => clearInterval(timer))
})

/** Something has failed, and the shop has not given up. */
export const isReconnecting = computed(
  () =>
    readOnlyCause.value !== 'offline' &&
    (connection.isReconnecting.value || retryingCalls.size > 0),
)
