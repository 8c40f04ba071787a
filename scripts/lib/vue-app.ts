/** A fresh Vite and Vue app that uses every package for the browser. */
export const vueApp = {
  'index.html':
    '<!doctype html><title>Trial</title><div id="app"></div><script type="module" src="/src/main.ts"></script>',
  'vite.config.js': `import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }`,
  'eslint.config.js': `import seawall from '@seawall/eslint-plugin'\nexport default seawall.configs.recommended`,
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'ESNext',
      module: 'Preserve',
      types: ['vite/client'],
      skipLibCheck: true,
    },
    include: ['src'],
  },
  'src/api/client.ts': `
import { createClient } from '@seawall/api-client'
import { createDevtools } from '@seawall/devtools'
import { createSession, recommended, type Tokens } from '@seawall/interceptors'

const plain = createClient({ baseURL: '/api' })
const session = createSession({ refresh: () => plain.post<Tokens>('/auth/refresh') })
export const devtools = createDevtools()
export const api = createClient({ baseURL: '/api', interceptors: recommended({ auth: session, devtools }) })
`,
  'src/stores/useCartStore.ts': `
import { defineDomainStore } from '@seawall/store-kit'
import { ref } from 'vue'

export const useCartStore = defineDomainStore('cart', () => ({ ids: ref<string[]>([]) }), { persist: { version: 1 } })
`,
  'src/App.vue': `<script setup lang="ts">
import { FileDropZone } from '@seawall/file-upload/vue'
import { TimeAgo } from '@seawall/i18n-formatting/vue'
import { useAction } from '@seawall/store-kit'
import { api } from './api/client'
import { useCartStore } from './stores/useCartStore'

const cart = useCartStore()
const { run, data } = useAction((ids: string[], { key }) => api.post<{ at: string }>('/orders', { ids }, { idempotencyKey: key }))
// @ts-expect-error the interceptors' options are typed
void api.get('/orders', { retry: 'often' })
</script>

<template>
  <button type="button" @click="run(cart.ids)">Order</button>
  <TimeAgo v-if="data" :date="data.at" />
  <FileDropZone />
</template>
`,
  'src/main.ts': `
import '@seawall/file-upload/style.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { devtools } from './api/client'
import App from './App.vue'

createApp(App).use(createPinia()).use(devtools).mount('#app')
`,
}
