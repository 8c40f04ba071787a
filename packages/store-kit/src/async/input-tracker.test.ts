import { createClient } from '@seawall/api-client'
import { expect, test } from 'vitest'
import { shallowRef } from 'vue'
import { InputTracker } from './input-tracker.ts'

// With inputs, a page that the server rendered fetches again at its first update.
test('a call through the client is no input, and a ref in its URL is one', async () => {
  const api = createClient({
    baseURL: 'http://api.test',
    interceptors: [async ({ url }) => ({ status: 200, headers: new Headers(), data: 1, url })],
  })
  const tracker = new InputTracker(undefined)
  await tracker.run(() => api.get('/me'))
  expect(tracker.hasInputs).toBe(false)

  const id = shallowRef(1)
  await tracker.run(() => api.get(`/users/${id.value}`))
  expect(tracker.hasInputs).toBe(true)
})
