import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, {
  optimizeDeps: {
    include: [
      'vue',
      'vue/server-renderer',
      'vue-i18n',
      '@vue/test-utils',
      'fast-check',
      '@formatjs/intl-localematcher',
    ],
  },
})
