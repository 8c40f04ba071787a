import { createClient, fetchTransport } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import axios from 'axios'
import axiosRetry, { exponentialDelay } from 'axios-retry'
import ky from 'ky'
import { createFetch } from 'ofetch'

export type Get = (path: string) => Promise<unknown>
export type MakeClient = (send: typeof fetch) => Get

const baseURL = 'http://127.0.0.1:1'

/** Each makes one independent client, with the retries that its documentation leads to. */
export const clients: Record<string, MakeClient> = {
  Seawall: (send) =>
    createClient({ baseURL, transport: fetchTransport(send), interceptors: recommended() }).get,
  ky(send) {
    const api = ky.create({ baseUrl: baseURL, fetch: send })
    return (path) => api.get(path).json()
  },
  ofetch: (send) => createFetch({ fetch: send }).create({ baseURL }),
  'axios-retry'(send) {
    const api = axios.create({ baseURL, adapter: 'fetch', env: { fetch: send } })
    axiosRetry(api, { retryDelay: exponentialDelay })
    return (path) => api.get(path)
  },
}
