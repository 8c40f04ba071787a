import { join } from 'node:path'
import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, {
  test: { globalSetup: [join(import.meta.dirname, 'test/shared-postgres.ts')] },
})
