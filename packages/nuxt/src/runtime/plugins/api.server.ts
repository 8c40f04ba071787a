import { nodeTransport } from '#build/seawall/transport.mjs'
import { fetchTransport, type Interceptor } from '@seawall/api-client'
import { withBreaker, withRetry } from '@seawall/interceptors'
import { defineNuxtPlugin, useRuntimeConfig } from 'nuxt/app'
import { isPath, resolveBase } from '../base-url.ts'
import { provideApi } from '../clients/provide-api.ts'
import type { PageEvent } from '../server/nitro.ts'
import { isOwn, ownOrigin, withOwnRoutes } from '../server/own-routes.ts'
import { isSecure } from '../server/page-address.ts'
import { onRenderEnd } from '../server/render-end.ts'
import { keepPrivate, tellPartsIfShared } from '../server/shared-page.ts'
import { sharedRefreshes } from '../server/shared-refreshes.ts'
import { VisitorCookies } from '../server/visitor-cookies.ts'
import { withCookies, type Cookies } from '../server/with-cookies.ts'
import { withVisitorHeaders } from '../server/with-visitor-headers.ts'

interface ServerOptions {
  serverBaseURL: string
  serverDeadline: number
}

// All that requests share: what is known of the API's health, the connections to it, and for a
// moment the answer to a refresh, which only the same credentials get.
const health = { breaker: withBreaker(), retry: withRetry() }
const refreshStep = sharedRefreshes()
// Bun and Deno also run a build that was made for Node.
const isNode = !('Bun' in globalThis || 'Deno' in globalThis)
const network = nodeTransport && isNode ? nodeTransport() : fetchTransport()

/** Beside an API elsewhere, the app's own routes get the page's cookies, and set them as they are. */
function withAllCookies(base: URL, cookies: VisitorCookies): Interceptor {
  const forApi = withCookies(base.origin, cookies)
  if (base.origin === ownOrigin) return forApi
  const asPage: Cookies = {
    headerFor: (url) => cookies.headerFor(url),
    receive: (line) => cookies.set(line),
  }
  const forApp = withCookies(ownOrigin, asPage)
  const interceptor: Interceptor = (request, next) =>
    (isOwn(request.url) ? forApp : forApi)(request, next)
  return Object.assign(interceptor, { affects: forApi.affects })
}

export default defineNuxtPlugin({
  name: 'seawall:api:server',
  setup(nuxtApp) {
    const event = nuxtApp.ssrContext!.event as unknown as PageEvent
    const config = useRuntimeConfig()
    const { baseURL } = config.public.seawall as { baseURL: string }
    const { serverBaseURL, serverDeadline } = config.seawall as ServerOptions
    const browserBase = resolveBase(baseURL, config.app.baseURL)
    const base = new URL(resolveBase(serverBaseURL || baseURL, config.app.baseURL), ownOrigin)

    const cookies = new VisitorCookies(event, base, browserBase, () => nuxtApp._cookieJar)
    tellPartsIfShared(event)
    onRenderEnd(nuxtApp, () => {
      if (cookies.wereUsed) keepPrivate(event)
    })

    provideApi(nuxtApp, {
      client: {
        baseURL: base.href,
        // No visitor waits for a build.
        deadline: !import.meta.prerender && serverDeadline,
        transport: withOwnRoutes(network, event),
      },
      defaults: health,
      cookies,
      isSecure: isSecure(event),
      interceptors: (options) => [
        withAllCookies(base, cookies),
        withVisitorHeaders(event, cookies, [base.origin, ownOrigin], options),
      ],
      refreshStep,
      resolveBase: (given) => (isPath(given) ? ownOrigin + given : given),
    })
  },
})
