import { afterEach, expect, test } from '@jest/globals'
import { createClient } from '@seawall/api-client'

const { NODE_ENV } = process.env
afterEach(() => (process.env.NODE_ENV = NODE_ENV))

test("Jest's jsdom gets the browser build, whose errors keep their reasons in a test", async () => {
  const call = () => createClient().get('/items', { timeout: -1 })
  await expect(call()).rejects.toThrow('Invalid timeout: it must be a number above 0.')
  process.env.NODE_ENV = 'production'
  await expect(call()).rejects.toThrow(/^Invalid timeout\.$/)
})
