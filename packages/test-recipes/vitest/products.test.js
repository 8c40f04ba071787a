// @vitest-environment jsdom
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { createApi } from '../src/api.js'

const server = setupServer(http.get('/api/products', () => HttpResponse.json([{ id: 1 }])))
beforeAll(() => server.listen())
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

const unavailable = () => new HttpResponse(null, { status: 503 })

test('loads the products', async () => {
  expect(await createApi().get('/products')).toEqual([{ id: 1 }])
})

test('fails at once without retries', async () => {
  server.use(http.get('/api/products', unavailable))
  await expect(createApi({ retry: false }).get('/products')).rejects.toMatchObject({ status: 503 })
})

test('retries without waiting', async () => {
  server.use(http.get('/api/products', unavailable, { once: true }))
  expect(await createApi({ retry: { base: 0 } }).get('/products')).toEqual([{ id: 1 }])
})
