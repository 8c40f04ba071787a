import { expect, it } from 'vitest'
import { createClient, createContextKey, readContext } from './index.ts'

it('shows a value to the interceptors further in, and to no others', async () => {
  const tenant = createContextKey<string>('tenant')
  const namesake = createContextKey<string>('tenant')
  const seen = {}
  const outer = async (request, next) => {
    const response = await next(request)
    seen.outer = tenant.get(request)
    return response
  }
  const tag = (request, next) => next(tenant.set(request, 'acme'))
  const copy = (request, next) => next({ ...request })
  const transport = async (request) => {
    seen.inner = tenant.get(request)
    seen.namesake = namesake.get(request)
    seen.all = readContext(request)
    seen.serialized = JSON.stringify(request).includes('acme')
    return { status: 200, headers: new Headers(), data: null, url: request.url }
  }

  await createClient({ interceptors: [outer, tag, copy], transport }).get('http://127.0.0.1/')

  expect(seen).toEqual({
    outer: undefined,
    inner: 'acme',
    namesake: undefined,
    all: [[tenant, 'acme']],
    serialized: false,
  })
})
