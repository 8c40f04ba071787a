import { createDevtools } from '#build/seawall/devtools.mjs'
import { defineNuxtPlugin, useRuntimeConfig } from 'nuxt/app'
import { resolveBase } from '../base-url.ts'
import { provideApi } from '../clients/provide-api.ts'
import { browserCookies } from '../cookies/page-cookies.ts'

export default defineNuxtPlugin({
  name: 'seawall:api:client',
  setup(nuxtApp) {
    const config = useRuntimeConfig()
    const { baseURL } = config.public.seawall as { baseURL: string }
    const devtools = createDevtools?.()
    provideApi(nuxtApp, {
      client: { baseURL: resolveBase(baseURL, config.app.baseURL) },
      defaults: { devtools },
      cookies: browserCookies,
      isSecure: location.protocol === 'https:',
    })
    if (devtools) nuxtApp.vueApp.use(devtools)
  },
})
