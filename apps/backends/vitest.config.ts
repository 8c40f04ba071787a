import { defineTests } from '@seawall/test-support/vitest'

export default defineTests(import.meta.dirname)
