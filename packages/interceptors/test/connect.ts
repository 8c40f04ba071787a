import { createClient, fetchTransport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { script } from '@seawall/test-support'
import { describe } from 'vitest'

export const inBrowser = 'document' in globalThis

/** Runs a suite on each transport. `connect` gives a scripted server and a client for it. */
export function onBothTransports(title, suite) {
  for (const [name, transport] of Object.entries({
    fetch: fetchTransport(),
    axios: axiosTransport(),
  })) {
    describe(`${title}, on ${name}`, () =>
      suite(async (replies, interceptors, options) => {
        const server = await script(replies)
        const sent = async (header) =>
          (await server.received()).map(({ headers }) => headers[header])
        const count = async () => (await server.received()).length
        return {
          api: createClient({ baseURL: server.url, transport, interceptors, ...options }),
          server,
          sent,
          count,
        }
      }))
  }
}

/** A clock whose waits end at once, and move its time on. */
export function jumpingClock() {
  const clock = {
    time: 1e12,
    waits: [],
    now: () => clock.time,
    setTimer(callback, ms) {
      const end = clock.time + ms
      clock.waits.push(ms)
      const timer = setTimeout(() => {
        clock.time = Math.max(clock.time, end)
        callback()
      })
      return () => clearTimeout(timer)
    },
  }
  return clock
}

/** Answers 401 unless the request carries this token. */
export const needs = (token, reply = { json: 'ok' }) => ({
  ...reply,
  unless: { headers: { authorization: `Bearer ${token}` }, reply: { status: 401 } },
})

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
