import { join } from 'node:path'

// Pages that do what an app should not, and other kinds of session, for the tests alone.
export default defineNuxtConfig({
  routeRules: {
    '/test/component': { headers: { 'cache-control': 's-maxage=60' } },
    '/test/spa': { ssr: false },
    '/offers/dated': { headers: { expires: 'Wed, 21 Oct 2099 07:28:00 GMT' } },
    '/offers/field': { headers: { 'cache-control': 'public, s-maxage=600, private="set-cookie"' } },
  },
  nitro: { experimental: { envExpansion: true } },
  runtimeConfig: { public: { sessionKind: '' } },
  hooks: {
    // The app's own file would go before the layer's.
    'app:templates'({ templates }) {
      const file = join(import.meta.dirname, 'app/sessions')
      const template = templates.find(({ filename }) => filename === 'seawall/config.ts')!
      template.getContents = () => `export { default } from ${JSON.stringify(file)}`
    },
  },
})
