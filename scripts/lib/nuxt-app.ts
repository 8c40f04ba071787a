/** A fresh Nuxt app whose one page is rendered at build time, from a route of its own. */
export const nuxtApp = {
  'nuxt.config.ts': `
export default defineNuxtConfig({
  modules: ['@seawall/nuxt'],
  seawall: { baseURL: '/api' },
  telemetry: false,
  nitro: { prerender: { routes: ['/'] } },
})
`,
  'server/api/greeting.ts': `export default defineEventHandler(() => ({ text: 'Calm sea' }))`,
  'app/app.vue': `<script setup lang="ts">
const api = useApi()
const { data } = await useAsyncData('greeting', () => api.get<{ text: string }>('/greeting'))
</script>

<template>
  <p>{{ data?.text }}</p>
</template>
`,
}
