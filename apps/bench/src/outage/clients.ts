import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import axios from 'axios'
import axiosRetry, { exponentialDelay } from 'axios-retry'
import ky from 'ky'
import { ofetch } from 'ofetch'

type Get = (path: string) => Promise<unknown>

/** Each makes one independent client, with the retries that its documentation leads to. */
export const clients: Record<string, (baseURL: string) => Get> = {
  Seawall: (baseURL) => createClient({ baseURL, interceptors: recommended() }).get,
  ky(baseUrl) {
    const api = ky.create({ baseUrl })
    return (path) => api.get(path).json()
  },
  ofetch: (baseURL) => ofetch.create({ baseURL }),
  'axios-retry'(baseURL) {
    const api = axios.create({ baseURL })
    axiosRetry(api, { retryDelay: exponentialDelay })
    return (path) => api.get(path)
  },
  'fetch, no retry': (baseURL) => async (path) => {
    const response = await fetch(baseURL + path)
    await response.json()
    if (!response.ok) throw new Error(`${response.status}`)
  },
}
