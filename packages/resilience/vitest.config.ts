import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname, {
  // What a visitor's phone can spare, so that input with no bound fails its test.
  test: { execArgv: ['--max-old-space-size=256'] },
})
