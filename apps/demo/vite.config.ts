import { join } from 'node:path'
import vueI18n from '@intlify/unplugin-vue-i18n/vite'
import vue from '@vitejs/plugin-vue'
import { defaultClientConditions, defineConfig } from 'vite'
import { rulePages } from './build/rules.ts'
import { serviceWorker } from './build/service-worker.ts'

const server = `http://127.0.0.1:${process.env.PORT || 4173}`

export default defineConfig({
  plugins: [
    vue({ features: { optionsAPI: false } }),
    // The compiler, which needs no `eval`, stays for the texts that come with the packages.
    vueI18n({
      include: join(import.meta.dirname, '{src,rules}/**/messages/*.ts'),
      fullInstall: false,
      runtimeOnly: false,
    }),
    rulePages(),
    serviceWorker(),
  ],
  resolve: {
    alias: { '@': join(import.meta.dirname, 'src') },
    conditions: ['@seawall/source', ...defaultClientConditions],
  },
  define: {
    __VUE_PROD_DEVTOOLS__: false,
    __INTLIFY_PROD_DEVTOOLS__: false,
  },
  build: {
    outDir: process.env.DEMO_DIST || 'dist',
    emptyOutDir: true,
    target: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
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
