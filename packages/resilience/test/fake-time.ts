import { afterEach, beforeEach, vi } from 'vitest'

export const seeded = { seed: 20260301, numRuns: 100 }

/** Runs the file's tests on a fake clock that starts at 0. */
export function useFakeTime() {
  beforeEach(() => void vi.useFakeTimers({ now: 0 }))
  afterEach(() => void vi.useRealTimers())
}

export const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
export const after = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value))
export const never = () => new Promise(() => undefined)
export const boom = new Error('boom')
export const fail = () => Promise.reject(boom)

/** A promise's outcome and its time, readable at any moment. */
export function watch(promise) {
  const seen = {}
  promise.then(
    (value) => Object.assign(seen, { value, at: Date.now() }),
    (error) => Object.assign(seen, { error, at: Date.now() }),
  )
  return seen
}

/** Runs the clock until no timer is left. */
export async function finish(promise) {
  const seen = watch(promise)
  await vi.runAllTimersAsync()
  return seen
}

export function seededRandom(seed = 1) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}
