import type { ApiClient } from '@seawall/api-client'
import { useNuxtApp } from 'nuxt/app'
import type { Configure, SeawallConfig } from './config.ts'

/** This visitor's client. Call it in setup, a store, a plugin or a middleware, and keep the result. */
export function useApi(): ApiClient {
  return useNuxtApp().$seawallApi as ApiClient
}

/** Types the default export of `seawall.config.ts`. It runs for each request, and once in the browser. */
export function defineSeawallConfig<Config extends SeawallConfig>(
  configure: Configure<Config>,
): Configure<Config> {
  return configure
}
