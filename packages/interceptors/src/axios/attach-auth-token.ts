import type { InternalAxiosRequestConfig } from 'axios'
import { homeOrigin, originTest, type OriginsOption } from '../destination/destination.ts'
import type { TokenSource } from '../auth/token-source.ts'
import type { ApiRequest } from '@seawall/api-client'
import { absoluteUrl } from './urls.ts'

/** A request interceptor that reads the token at the time of each call. `origins` is as for `withAuth`. */
export function attachAuthToken(
  getToken: TokenSource['getToken'],
  { origins }: OriginsOption = {},
): (config: InternalAxiosRequestConfig) => Promise<InternalAxiosRequestConfig> {
  const isAllowed = originTest(origins, homeOrigin)
  return async (config) => {
    const baseURL = config.baseURL ? absoluteUrl({ url: config.baseURL }) : undefined
    const token =
      isAllowed({ url: absoluteUrl(config), baseURL } as ApiRequest) && (await getToken())
    if (token) config.headers.set('Authorization', `Bearer ${token}`)
    return config
  }
}
