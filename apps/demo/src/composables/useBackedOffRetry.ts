import { onScopeDispose, readonly, ref, watch, type Ref } from 'vue'

const firstDelay = 1000
const longestDelay = 8000

/** For a Retry button. Its first press acts at once, and each further one waits twice as long. */
export function useBackedOffRetry(
  retry: () => void,
  hasSucceeded: () => boolean,
): { press: () => void; isWaiting: Readonly<Ref<boolean>> } {
  const isWaiting = ref(false)
  let delay = 0
  let timer: number | undefined

  function endWait(): void {
    isWaiting.value = false
    retry()
  }

  function press(): void {
    if (delay === 0) retry()
    else {
      isWaiting.value = true
      timer = window.setTimeout(endWait, delay)
    }
    delay = Math.min(delay * 2 || firstDelay, longestDelay)
  }

  function forget(): void {
    clearTimeout(timer)
    isWaiting.value = false
    delay = 0
  }

  watch(hasSucceeded, (isLoaded) => {
    if (isLoaded) forget()
  })
  onScopeDispose(forget)

  return { press, isWaiting: readonly(isWaiting) }
}
