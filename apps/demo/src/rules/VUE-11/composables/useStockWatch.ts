import type { ApiClient } from '@seawall/api-client'
import { useResource } from '@seawall/store-kit'
import { onScopeDispose } from 'vue'

/** A listener, a timer and a request, each tied to the scope that starts it. */
export function useStockWatch(
  api: ApiClient,
  onEvent: (source: 'listener' | 'timer') => void,
): void {
  const onResize = (): void => onEvent('listener')
  addEventListener('resize', onResize)
  const timer = setInterval(() => onEvent('timer'), 20)
  onScopeDispose(() => {
    removeEventListener('resize', onResize)
    clearInterval(timer)
  })

  useResource(({ signal }) => api.get('/stock', { query: { id: 'stove' }, signal }))
}
