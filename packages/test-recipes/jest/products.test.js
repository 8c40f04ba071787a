import { afterEach, expect, jest, test } from '@jest/globals'
import { createApi } from '../src/api.js'

afterEach(() => jest.restoreAllMocks())

test('retries without waiting', async () => {
  jest
    .spyOn(globalThis, 'fetch')
    .mockResolvedValueOnce(new Response(null, { status: 503 }))
    .mockResolvedValueOnce(Response.json([{ id: 1 }]))
  expect(await createApi({ retry: { base: 0 } }).get('/products')).toEqual([{ id: 1 }])
})
