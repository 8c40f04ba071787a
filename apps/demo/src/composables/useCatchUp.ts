import type { Resource } from '@seawall/store-kit'
import { watch } from 'vue'
import { useServerReturn } from './useServerReturn.ts'

const firstDelay = 2000
const longestDelay = 30_000

/**
 * Replaces a saved copy when the server returns. One service can fail while the server answers,
 * so it also tries after a delay, which grows.
 */
export function useCatchUp(
  resource: Pick<Resource<unknown>, 'loading' | 'reload'>,
  isCopy: () => boolean,
): void {
  const reload = (): void => void resource.reload()
  let delay = firstDelay

  useServerReturn(isCopy, reload)

  watch([isCopy, resource.loading], ([isCopyNow, isLoading], _, onCleanup) => {
    if (!isCopyNow) delay = firstDelay
    if (!isCopyNow || isLoading) return
    const timer = setTimeout(reload, delay)
    delay = Math.min(delay * 2, longestDelay)
    onCleanup(() => clearTimeout(timer))
  })
}
