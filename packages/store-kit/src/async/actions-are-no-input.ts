import type { Pinia } from 'pinia'
import { toRaw, type ReactiveEffect } from 'vue'
import { isReading, untracked } from '../reactivity/dependencies.ts'
import type { Fields } from '../values/copy.ts'
import { storesOf } from '../store/pinia-internals.ts'

/**
 * Holds a function only while a fetcher runs, which is synchronous. It is global so that
 * `@seawall/api-client` can start its interceptors through it, without depending on Vue.
 */
const hookKey = Symbol.for('seawall.untracked')
const host = globalThis as { [hookKey]?: <T>(task: () => T) => T }

type Action = (...args: never[]) => unknown

/** The same function, except that what it reads is no input of a fetcher that calls it. */
export function asAction<Fn extends Action>(action: Fn): Fn {
  return new Proxy(action, {
    apply(target, self, args): unknown {
      const call = (): unknown => Reflect.apply(target, self, args)
      return host[hookKey] ? host[hookKey](call) : call()
    },
  })
}

/** Runs a fetcher's effect, which then follows neither actions nor interceptors. */
export function runFetcher<T>(effect: ReactiveEffect<T>, pinia: Pinia | undefined): T {
  const outerHook = host[hookKey]
  // A computed that calls an action must go on following it.
  host[hookKey] = (task) => (isReading(effect) ? untracked(task) : task())
  const unwrap = wrapActions(pinia)
  try {
    return effect.run()
  } finally {
    unwrap()
    host[hookKey] = outerHook
  }
}

/** For plain Pinia stores. Pinia tells when an async action begins, and not when it first waits. */
function wrapActions(pinia: Pinia | undefined): () => void {
  const wrapped: { store: Fields; name: string; action: Action }[] = []
  for (const reactiveStore of pinia ? storesOf(pinia).values() : []) {
    const store: Fields = toRaw(reactiveStore)
    for (const name of Object.keys(store)) {
      const action = Object.getOwnPropertyDescriptor(store, name)?.value as Action
      if (typeof action !== 'function') continue
      wrapped.push({ store, name, action })
      Reflect.set(store, name, asAction(action))
    }
  }
  return () => {
    for (const { store, name, action } of wrapped) Reflect.set(store, name, action)
  }
}
