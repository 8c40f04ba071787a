import { contain } from '../events/events.ts'
import { createListeners } from '../events/listeners.ts'
import { randomKey } from '../keys/random-key.ts'

export interface Changes {
  subscribe: (listener: () => void) => () => void
  /** Calls this tab's listeners. */
  notify: () => void
  /** Also calls those of other tabs. The message holds no item: each reads the storage itself. */
  announce: () => void
}

interface Message {
  name: string
  from: string
}

/** All outboxes post through it. Node frees a closed channel late, so one for each post piles up. */
let sender: BroadcastChannel | undefined

function openChannel(): BroadcastChannel | undefined {
  if (typeof BroadcastChannel === 'undefined') return
  const channel: BroadcastChannel & { unref?: () => void } = new BroadcastChannel('seawall-outbox')
  // It must not keep Node alive.
  channel.unref?.()
  return channel
}

/** The listeners of one outbox. It follows other tabs only while there are some. */
export function createChanges(name: string): Changes {
  const { subscribe, notify } = createListeners()
  const own: Message = { name, from: randomKey() }
  return {
    subscribe(listener) {
      const unsubscribe = subscribe(listener)
      const channel = openChannel()
      channel?.addEventListener('message', ({ data }: MessageEvent<Message | null>) => {
        if (data?.name === name && data.from !== own.from) contain(listener)?.()
      })
      return () => {
        unsubscribe()
        channel?.close()
      }
    },
    notify,
    announce() {
      notify()
      sender ??= openChannel()
      sender?.postMessage(own)
    },
  }
}
