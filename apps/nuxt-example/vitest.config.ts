import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, { test: { globalSetup: 'test/build.ts' } })
