import { onScopeDispose } from 'vue'
import { hasPage, listen } from '../page.ts'

function openChannel(key: string): BroadcastChannel | undefined {
  return hasPage() && typeof BroadcastChannel !== 'undefined'
    ? new BroadcastChannel(`seawall:${key}`)
    : undefined
}

/** Tells other tabs about a key that this one may not be following. */
export function announce(key: string): void {
  const channel = openChannel(key)
  channel?.postMessage(0)
  channel?.close()
}

/**
 * Calls `onChange` when another tab may have written `key`, and returns the function that tells the
 * others. A message carries no state: every tab reads the storage, so all end with the same value.
 */
export function connectTabs(key: string, onChange: () => void): () => void {
  // A message can overtake the localStorage write that it announces. This event cannot.
  listen<StorageEvent>(window, 'storage', (event) => {
    if (event.key === key || event.key === null) onChange()
  })
  // A page in the back-forward cache hears nothing.
  listen(window, 'pageshow', onChange)

  let channel = openChannel(key)
  channel?.addEventListener('message', onChange)
  onScopeDispose(() => {
    channel?.close()
    channel = undefined
  })
  return () => channel?.postMessage(0)
}
