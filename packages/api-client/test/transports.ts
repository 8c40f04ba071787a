import { script } from '@seawall/test-support'
import { describe } from 'vitest'
import { axiosTransport } from '../src/axios.ts'
import { createClient, fetchTransport } from '../src/index.ts'

export const inBrowser = 'document' in globalThis

/** Runs a suite on each transport. `connect` gives a scripted server and a client for it. */
export function onBothTransports(title, suite) {
  describe.each([
    ['fetch', fetchTransport()],
    ['axios', axiosTransport()],
  ])(`${title}, on %s`, (_, transport) => {
    suite(async (replies = {}, options = {}) => {
      const server = await script(replies)
      const api = createClient({ baseURL: server.url, transport, ...options })
      return { api, server, last: async () => (await server.received()).at(-1) }
    }, transport)
  })
}

/** An interceptor that sends each failed call once more. */
export const again = (request, next) => next(request).catch(() => next(request))
