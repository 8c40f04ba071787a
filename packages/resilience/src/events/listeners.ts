import { contain } from './events.ts'

export interface Listeners {
  /** Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void
  notify: () => void
}

export function createListeners(): Listeners {
  const listeners = new Set<() => void>()
  return {
    subscribe(listener) {
      const contained = contain(listener)!
      listeners.add(contained)
      return () => void listeners.delete(contained)
    },
    notify: () => [...listeners].forEach((listener) => listener()),
  }
}
