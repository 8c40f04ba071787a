import { createPinia } from 'pinia'
import { effectScope, ref } from 'vue'
import { onTestFinished, vi } from 'vitest'
import { defineDomainStore } from '../src/index.ts'

export function memoryStorage(entries = {}) {
  const map = new Map(Object.entries(entries))
  return {
    map,
    getItem: vi.fn((key) => map.get(key) ?? null),
    setItem: vi.fn((key, value) => void map.set(key, value)),
    removeItem: vi.fn((key) => void map.delete(key)),
  }
}

/** A cart on a Pinia of its own, as after a page load. */
export function openCart(persist, pinia = createPinia()) {
  const errors = []
  const useCart = defineDomainStore('cart', () => ({ items: ref([]), note: ref('') }), {
    persist: { onError: (error) => errors.push(error), ...persist },
  })
  const cart = useCart(pinia)
  onTestFinished(() => cart.$dispose())
  return { cart, errors, pinia, codes: () => errors.map(({ code }) => code) }
}

export function inScope(setup) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return { ...scope.run(setup), stop: () => scope.stop() }
}

/** A function whose calls the test settles by hand. */
export function manual() {
  const calls = []
  const fn = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }))
  return { calls, fn }
}

export function fakeClock() {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  return (ms = 0) => vi.advanceTimersByTimeAsync(ms)
}
