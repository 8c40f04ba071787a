import { defineTests } from '@seawall/test-support/vitest'

// The first hook builds the app.
export default defineTests(import.meta.dirname, { test: { hookTimeout: 600_000 } })
