import { nodeTransport } from '#build/seawall/transport.mjs'
import { createClient, fetchTransport } from '@seawall/api-client'
import { withBreaker, withRetry } from '@seawall/interceptors'
import { defineNuxtPlugin, useRuntimeConfig } from 'nuxt/app'
import { resolveBase } from '../base-url.ts'
import { provideApi } from '../provide-api.ts'
import { ownOrigin, withOwnRoutes } from '../server/own-routes.ts'
import type { PageEvent } from '../server/page-event.ts'
import { keepPrivate, tellPartsIfShared } from '../server/shared-page.ts'
import { VisitorCookies } from '../server/visitor-cookies.ts'
import { withCookies } from '../server/with-cookies.ts'

interface ServerOptions {
  serverBaseURL: string
  serverDeadline: number
}

// All that visitors share: what is known of the API's health, and the connections to it.
const health = { breaker: withBreaker(), retry: withRetry() }
// Bun and Deno also run a build that was made for Node.
const isNode = !('Bun' in globalThis || 'Deno' in globalThis)
const network = nodeTransport && isNode ? nodeTransport() : fetchTransport()

export default defineNuxtPlugin({
  name: 'seawall:api:server',
  setup(nuxtApp) {
    const event = nuxtApp.ssrContext!.event as unknown as PageEvent
    const config = useRuntimeConfig()
    const { baseURL } = config.public.seawall as { baseURL: string }
    const { serverBaseURL, serverDeadline } = config.seawall as ServerOptions
    const browserBase = resolveBase(baseURL, config.app.baseURL)
    const base = new URL(resolveBase(serverBaseURL || baseURL, config.app.baseURL), ownOrigin)

    const cookies = new VisitorCookies(event, base, browserBase)
    tellPartsIfShared(event)
    for (const end of ['app:rendered', 'app:error'] as const) {
      nuxtApp.hook(end, () => {
        if (cookies.wereUsed) keepPrivate(event)
      })
    }

    const plain = createClient({
      baseURL: base.href,
      // No visitor waits for a build.
      deadline: !import.meta.prerender && serverDeadline,
      transport: base.origin === ownOrigin ? withOwnRoutes(network, event) : network,
      interceptors: [withCookies(base.origin, cookies)],
    })
    provideApi(nuxtApp, plain, health)
  },
})
