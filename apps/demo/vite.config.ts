import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defaultClientConditions, defineConfig } from 'vite'
import { rulePages } from './build/rules.ts'
import { serviceWorker } from './build/service-worker.ts'

const server = `http://127.0.0.1:${process.env.PORT || 4173}`

export default defineConfig({
  plugins: [vue({ features: { optionsAPI: false } }), rulePages(), serviceWorker()],
  resolve: {
    alias: { '@': join(import.meta.dirname, 'src') },
    conditions: ['@seawall/source', ...defaultClientConditions],
  },
  define: {
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_I18N_FULL_INSTALL__: false,
    __VUE_I18N_LEGACY_API__: false,
    __INTLIFY_PROD_DEVTOOLS__: false,
    // See src/i18n/compile-message.ts.
    __INTLIFY_DROP_MESSAGE_COMPILER__: true,
  },
  build: {
    outDir: process.env.DEMO_DIST || 'dist',
    emptyOutDir: true,
    target: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
    // Its list of every page's files would cost the first load 1 kB. See src/router/prefetch.ts.
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        // One file is 18 kB smaller than the many that sharing with other pages would make.
        codeSplitting: { groups: [{ name: 'shell', tags: ['$initial'] }] },
      },
    },
  },
  server: {
    host: '127.0.0.1',
    // The server refuses a write whose Origin and Host differ, so Host is passed on unchanged.
    proxy: { '/api/': { target: server }, '/basic': { target: server } },
  },
})
