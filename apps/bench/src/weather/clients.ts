import { createClient, fetchTransport } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import axios from 'axios'
import axiosRetry, { exponentialDelay } from 'axios-retry'
import ky from 'ky'
import { createFetch } from 'ofetch'

export type Send = (
  url: string,
  options?: { method: string; headers: Record<string, string> },
) => Promise<unknown>
export type MakeClient = (send: typeof fetch) => Send

const baseURL = 'http://127.0.0.1:1'
const timeout = 10_000

/** Each makes one independent client, with the retries that its documentation leads to, and a timeout of 10 s. */
export const clients: Record<string, MakeClient> = {
  Seawall(send) {
    const transport = fetchTransport(send)
    const api = createClient({ baseURL, transport, interceptors: recommended() })
    return (url, options) => api.request({ url, ...options })
  },
  ky(send) {
    const api = ky.create({ baseUrl: baseURL, fetch: send, timeout })
    return (url, options) => api(url, options).json()
  },
  ofetch: (send) => createFetch({ fetch: send }).create({ baseURL, timeout }),
  'axios-retry'(send) {
    const api = axios.create({ baseURL, timeout, adapter: 'fetch', env: { fetch: send } })
    axiosRetry(api, { retryDelay: exponentialDelay })
    return (url, options) => api.request({ url, ...options })
  },
}
