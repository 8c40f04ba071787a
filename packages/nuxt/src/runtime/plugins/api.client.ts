import { createDevtools } from '#build/seawall/devtools.mjs'
import { createClient } from '@seawall/api-client'
import { defineNuxtPlugin, useRuntimeConfig } from 'nuxt/app'
import { resolveBase } from '../base-url.ts'
import { provideApi } from '../provide-api.ts'

export default defineNuxtPlugin({
  name: 'seawall:api:client',
  setup(nuxtApp) {
    const config = useRuntimeConfig()
    const { baseURL } = config.public.seawall as { baseURL: string }
    const plain = createClient({ baseURL: resolveBase(baseURL, config.app.baseURL) })
    const devtools = createDevtools?.()
    provideApi(nuxtApp, plain, { devtools })
    if (devtools) nuxtApp.vueApp.use(devtools)
  },
})
