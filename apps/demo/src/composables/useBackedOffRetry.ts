import { onScopeDispose, readonly, ref, watch, type Ref } from 'vue'

const firstPause = 1000
const longestPause = 8000

/** For a Retry button. Its first press acts at once, and each further one waits twice as long. */
export function useBackedOffRetry(
  retry: () => void,
  hasSucceeded: () => boolean,
): { press: () => void; isPausing: Readonly<Ref<boolean>> } {
  const isPausing = ref(false)
  let pause = 0
  let timer: number | undefined

  function endPause(): void {
    isPausing.value = false
    retry()
  }

  function press(): void {
    if (pause === 0) retry()
    else {
      isPausing.value = true
      timer = window.setTimeout(endPause, pause)
    }
    pause = Math.min(pause * 2 || firstPause, longestPause)
  }

  function forget(): void {
    clearTimeout(timer)
    isPausing.value = false
    pause = 0
  }

  watch(hasSucceeded, (isLoaded) => {
    if (isLoaded) forget()
  })
  onScopeDispose(forget)

  return { press, isPausing: readonly(isPausing) }
}
