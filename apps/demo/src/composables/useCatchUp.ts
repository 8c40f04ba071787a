import type { Resource } from '@seawall/store-kit'
import { watch } from 'vue'
import { connection } from '@/api/connection.ts'

type Reloadable = Pick<Resource<unknown>, 'error' | 'loading' | 'reload'>

const firstPause = 2000
const longestPause = 30_000

/**
 * Loads again what failed, or is only a saved copy, once calls get through. A copy can be served
 * before the connection is ever in doubt, so it is also renewed after a pause, which grows.
 */
export function useCatchUp(resource: Reloadable, isCopy = (): boolean => false): void {
  const reload = (): void => void resource.reload()
  let pause = firstPause

  watch(connection.state, (state, before) => {
    // A doubt that one failing service has raised ends without that service being back.
    const hasMissed = isCopy() || (before !== 'recovering' && !!resource.error.value)
    if (state === 'healthy' && hasMissed) reload()
  })

  watch([isCopy, resource.loading], ([isCopyNow, isLoading], _, onCleanup) => {
    if (!isCopyNow) pause = firstPause
    if (!isCopyNow || isLoading) return
    const timer = setTimeout(reload, pause)
    pause = Math.min(pause * 2, longestPause)
    onCleanup(() => clearTimeout(timer))
  })
}
