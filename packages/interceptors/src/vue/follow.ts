import { getCurrentInstance, getCurrentScope, onMounted, onScopeDispose } from 'vue'

/**
 * Subscribes for as long as the present scope lives. A component does so once it is mounted:
 * one that is rendered on a server is never disposed of, and would stay subscribed for ever.
 */
export function follow(subscribe: (listener: () => void) => () => void, update: () => void): void {
  let unsubscribe: (() => void) | undefined
  function start(): void {
    unsubscribe = subscribe(update)
    update()
  }
  if (getCurrentInstance() && !('document' in globalThis)) onMounted(start)
  else start()
  if (getCurrentScope()) onScopeDispose(() => unsubscribe?.())
}
