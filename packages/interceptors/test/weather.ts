import { createClient } from '@seawall/api-client'
import { seeded } from '@seawall/test-support/weather'
import { afterEach, beforeEach, vi } from 'vitest'
import { recommended } from '../src/index.ts'

export function onFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ now: 0 })
    vi.spyOn(Math, 'random').mockImplementation(seeded(20_261))
  })
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
  })
}

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms)

const failures = { cut: 'ECONNRESET', refused: 'ECONNREFUSED' }

/**
 * A server on the fake clock, 40 ms away. `answer(path, request)` gives a status, a response's
 * members (with `after` for another delay), `cut`, `refused` or `hang`.
 */
export function fakeServer(answer) {
  const arrivals = []
  async function transport(request) {
    const path = new URL(request.url).pathname
    arrivals.push({ at: Date.now(), path, method: request.method, headers: request.headers })
    const given = answer(path, request)
    if (given === 'hang') return new Promise(() => {})
    await new Promise((resolve) => setTimeout(resolve, given.after ?? 40))
    if (failures[given]) throw Object.assign(new TypeError('failed'), { code: failures[given] })
    const {
      status = 200,
      headers,
      data = path,
    } = typeof given === 'number' ? { status: given } : given
    return { status, headers: new Headers(headers), data, url: request.url }
  }
  const client = (interceptors = recommended(), options = {}) =>
    createClient({ baseURL: 'http://127.0.0.1:1', transport, interceptors, ...options })
  return { arrivals, client, since: (ms) => arrivals.filter(({ at }) => at >= ms) }
}

/** Follows a call without awaiting it. `end` is `ok` or the error's kind. */
export function watchCall(call) {
  const began = Date.now()
  const seen = { end: 'pending' }
  const settle = (fields) => Object.assign(seen, fields, { took: Date.now() - began })
  call.then(
    (data) => settle({ end: 'ok', data }),
    (error) => settle({ end: error.kind, error }),
  )
  return seen
}

/** Begins a call every `every` ms for `span` ms. */
export async function keepCalling(span, every, call) {
  const calls = []
  for (let id = 0; id < span / every; id++) {
    calls.push(watchCall(call(id)))
    await pass(every)
  }
  return calls
}

export const ends = (calls) => [...new Set(calls.map(({ end }) => end))].sort()

/** Answers with `failure` until this time, and then with 200. */
export const until = (ms, failure) => () => (Date.now() < ms ? failure : 200)

/** The browser's word on its connection, and the event that it fires. */
export function fakeBrowser(onLine) {
  const listeners = new Set()
  vi.stubGlobal('navigator', { onLine })
  vi.stubGlobal('addEventListener', (_, listener) => listeners.add(listener))
  vi.stubGlobal('removeEventListener', (_, listener) => listeners.delete(listener))
  return {
    listeners,
    goOffline: () => (navigator.onLine = false),
    goOnline() {
      navigator.onLine = true
      for (const listener of [...listeners]) listener()
    },
  }
}
