import configure from '#build/seawall/config'
import type { ApiClient } from '@seawall/api-client'
import { recommended, type RecommendedOptions } from '@seawall/interceptors'
import type { NuxtApp } from 'nuxt/app'

/** Builds one visitor's client from the app's file. `defaults` fill what that leaves out. */
export function provideApi(
  nuxtApp: Pick<NuxtApp, 'provide'>,
  plain: ApiClient,
  defaults: RecommendedOptions,
): void {
  const config = typeof configure === 'function' ? configure({ plain }) : undefined
  if (!config || 'then' in config) {
    throw new TypeError(
      'seawall.config must export a function that returns its options at once, as in defineSeawallConfig(() => ({})).',
    )
  }
  const { client, breaker = defaults.breaker, retry = defaults.retry } = config
  const interceptors = recommended({ ...defaults, ...config, breaker, retry })
  nuxtApp.provide('seawallConfig', config)
  nuxtApp.provide('seawallApi', plain.extend({ ...client, interceptors }))
}
