const backend = process.env.BACKEND_ORIGIN ?? 'http://127.0.0.1:4180'

export default defineNuxtConfig({
  modules: ['@pinia/nuxt', '@seawall/nuxt'],
  seawall: { baseURL: '/api' },
  routeRules: {
    '/api/shop/**': { proxy: `${backend}/api/shop/**` },
    '/offers/today': { swr: 600 },
    '/offers/week': { isr: 600 },
  },
  app: { head: { htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  telemetry: false,
})
