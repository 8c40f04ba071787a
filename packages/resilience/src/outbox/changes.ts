import { createListeners } from '../events/listeners.ts'

export interface Changes {
  subscribe: (listener: () => void) => () => void
  /** Calls this tab's listeners. */
  notify: () => void
  /** Also calls those of other tabs. The message holds nothing: each reads the storage itself. */
  announce: () => void
}

/** The listeners of the outboxes of one name. The channel stays open only while there are some. */
export function createChanges(name: string): Changes {
  const listeners = createListeners()
  const subscriptions = new Set<object>()
  let channel: BroadcastChannel | undefined

  function open(): BroadcastChannel | undefined {
    if (typeof BroadcastChannel === 'undefined') return
    const opened: BroadcastChannel & { unref?: () => void } = new BroadcastChannel(
      `seawall-outbox:${name}`,
    )
    opened.onmessage = listeners.notify
    // It must not keep Node alive.
    opened.unref?.()
    return opened
  }

  return {
    subscribe(listener) {
      const unsubscribe = listeners.subscribe(listener)
      subscriptions.add(unsubscribe)
      channel ??= open()
      return () => {
        unsubscribe()
        subscriptions.delete(unsubscribe)
        if (subscriptions.size) return
        channel?.close()
        channel = undefined
      }
    },
    notify: listeners.notify,
    announce() {
      listeners.notify()
      const sender = channel ?? open()
      sender?.postMessage(0)
      if (sender !== channel) sender?.close()
    },
  }
}
