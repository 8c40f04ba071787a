import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, {
  optimizeDeps: {
    include: [
      'vue',
      'vue/server-renderer',
      'pinia',
      'vue-router',
      'devalue',
      'idb-keyval',
      '@vue/test-utils',
    ],
  },
})
