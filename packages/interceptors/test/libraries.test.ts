import { wrapFetch } from '@seawall/api-client'
import { script } from '@seawall/test-support'
import createOpenApiClient from 'openapi-fetch'
import { expect, it } from 'vitest'
import { recommended } from '../src/index.ts'
import { needs } from './connect.ts'

function expiring() {
  let token = 'old'
  return recommended({
    auth: { getToken: () => token, refresh: () => (token = 'new') },
    retry: { base: 0 },
  })
}

it('works under openapi-fetch', async () => {
  const server = await script([
    needs('new'),
    { status: 503 },
    { json: { id: 7 } },
    { status: 404, json: { title: 'No order' } },
  ])
  const sdk = createOpenApiClient({
    baseUrl: server.url,
    fetch: wrapFetch(expiring(), undefined, { baseURL: server.url }),
  })
  const options = { params: { path: { id: 7 } } }
  expect((await sdk.PUT('/orders/{id}', { ...options, body: { qty: 2 } })).data).toEqual({ id: 7 })
  expect((await sdk.GET('/orders/{id}', options)).error).toEqual({ title: 'No order' })
  expect((await server.received()).map(({ body }) => body)).toEqual([
    ...Array(3).fill('{"qty":2}'),
    '',
  ])
})
