import { createClient, wrapFetch } from '@seawall/api-client'
import { script } from '@seawall/test-support'
import { QueryClient, useQuery } from '@tanstack/vue-query'
import createOpenApiClient from 'openapi-fetch'
import { expect, it, onTestFinished } from 'vitest'
import { effectScope } from 'vue'
import { recommended } from '../src/index.ts'
import { needs } from './connect.ts'

function expiring() {
  let token = 'old'
  return recommended({
    auth: { getToken: () => token, refresh: () => (token = 'new') },
    retry: { base: 0 },
  })
}

it('works under TanStack Vue Query', async () => {
  const server = await script({
    paths: { '/ok': [needs('new'), { status: 503 }, { json: [1] }], '/gone': [{ status: 404 }] },
  })
  const api = createClient({ baseURL: server.url, interceptors: expiring() })
  const queries = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const [ok, gone] = scope.run(() =>
    ['/ok', '/gone'].map((url) =>
      useQuery({ queryKey: [url], queryFn: ({ signal }) => api.get(url, { signal }) }, queries),
    ),
  )
  await expect.poll(() => [ok.data.value, gone.error.value?.kind]).toEqual([[1], 'not-found'])
})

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
