// The one file of the sandbox that runs in a frame, where `api` is that shop's own client.
import { isApiError, type RequestOptions } from '@seawall/api-client'
import axios from 'axios'
import { api } from '@/api/client.ts'

/** How a call ended, as plain data. */
export interface Outcome<Data = unknown> {
  /** `ok`, or the kind of the error. */
  end: string
  status: number
  data?: Data
  /** Where the cache got the answer from. */
  source?: string
  code?: string
  message?: string
  outcomeUnknown?: boolean
}

async function call(options: RequestOptions): Promise<Outcome> {
  try {
    const { status, data, cache } = await api.request(options)
    return { end: 'ok', status, data, source: cache?.source }
  } catch (error) {
    if (!isApiError(error)) throw error
    const { kind, status, code, message, outcomeUnknown } = error
    return { end: kind, status, code, message, outcomeUnknown }
  }
}

const inside = { call, axios }
export type Inside = typeof inside

export const address = import.meta.url

frameElement?.dispatchEvent(new CustomEvent('inside', { detail: inside }))
