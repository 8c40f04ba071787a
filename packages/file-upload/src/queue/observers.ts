/** Those who follow a queue. They are called in microtasks, so that none can break it. */
export interface Observers {
  subscribe: (listener: () => void) => () => void
  /** Resolves once the queue is not busy. */
  settled: () => Promise<void>
  tellOfChange: () => void
}

export function createObservers(isBusy: () => boolean): Observers {
  const listeners = new Set<() => void>()
  const waiters: (() => void)[] = []
  return {
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    settled: () => new Promise((resolve) => (isBusy() ? waiters.push(resolve) : resolve())),
    tellOfChange() {
      for (const listener of listeners) {
        queueMicrotask(() => {
          if (listeners.has(listener)) listener()
        })
      }
      if (!isBusy()) for (const resolve of waiters.splice(0)) resolve()
    },
  }
}
