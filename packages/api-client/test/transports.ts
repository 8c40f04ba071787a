import { script } from '@seawall/test-support'
import axios from 'axios'
import { describe } from 'vitest'
import { axiosTransport } from '../src/axios.ts'
import { createClient, fetchTransport } from '../src/index.ts'

export const inBrowser = 'document' in globalThis

const nodeEntry = '../src/node.ts'
const { nodeTransport } = inBrowser ? {} : await import(/* @vite-ignore */ nodeEntry)

const onAxios = axiosTransport()

/** Whether this is axios 1.6.0, the oldest that is supported. docs/axios.md lists what it lacks. */
export const isOldestAxios = (transport) => transport === onAxios && axios.VERSION === '1.6.0'

const transports = [
  ['fetch', fetchTransport()],
  ['axios', onAxios],
  ...(inBrowser ? [] : [['undici', nodeTransport()]]),
]

/** Runs a suite on each transport. `connect` gives a scripted server and a client for it. */
export function onEveryTransport(title, suite) {
  describe.each(transports)(`${title}, on %s`, (_, transport) => {
    suite(async (replies = {}, options = {}) => {
      const server = await script(replies)
      const api = createClient({ baseURL: server.url, transport, ...options })
      return { api, server, last: async () => (await server.received()).at(-1) }
    }, transport)
  })
}

/** An interceptor that sends each failed call once more. */
export const again = (request, next) => next(request).catch(() => next(request))

/** The fetch adapter came with axios 1.7. */
export const axiosHasFetch = !axios.VERSION.startsWith('1.6.')
