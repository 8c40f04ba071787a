import { computed, ref, watch } from 'vue'

export const transportName = ref<'axios' | 'fetch'>('axios')

/** Set by the Storm panel. */
export const isUnplugged = ref(false)
// As after a real outage, so that what failed meanwhile loads again.
watch(
  isUnplugged,
  (isOff) => {
    if (!isOff) dispatchEvent(new Event('online'))
  },
  { flush: 'post' },
)

const isBrowserOffline = ref(!navigator.onLine)
for (const event of ['online', 'offline'])
  addEventListener(event, () => (isBrowserOffline.value = !navigator.onLine))

export const isUnderLoad = ref(false)
export const isSignInDown = ref(false)

/** Why the shop takes no changes now, if it does not. */
export const readOnlyCause = computed(() => {
  if (isBrowserOffline.value || isUnplugged.value) return 'offline'
  if (isUnderLoad.value) return 'load'
  return isSignInDown.value ? 'signIn' : undefined
})
