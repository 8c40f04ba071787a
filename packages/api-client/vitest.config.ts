import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, {
  optimizeDeps: { include: ['axios', 'content-disposition', 'zod'] },
})
