import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { createClient, paginate, wrapFetch } from './index.ts'
import type { OpenApiClient } from './openapi.ts'

const api = createClient()

it('infers the data from the schema, the type argument or responseType', () => {
  const schema = z.object({ at: z.string().transform((text) => new Date(text)) })
  expectTypeOf(api.get('/')).resolves.toBeUnknown()
  expectTypeOf(api.post<number>('/')).resolves.toBeNumber()
  expectTypeOf(api.get('/', { schema })).resolves.toEqualTypeOf<{ at: Date }>()
  expectTypeOf(api.get('/', { responseType: 'blob' })).resolves.toEqualTypeOf<Blob>()
  expectTypeOf(paginate(api, '/', { schema: z.array(z.number()) })).toEqualTypeOf<
    AsyncGenerator<number, void>
  >()
})

it('fits where fetch is asked for', () => {
  expectTypeOf(wrapFetch([])).toExtend<typeof fetch>()
})

it('takes paths, parameters and responses from OpenAPI types', () => {
  type Json<T> = { content: { 'application/json': T } }
  interface paths {
    '/orders/{id}': {
      get: {
        parameters: { path: { id: number }; query?: never }
        responses: { 200: Json<{ total: string }>; 404: Json<{ title: string }> }
      }
      put?: never
    }
    '/orders': {
      post: {
        parameters: { path?: never }
        requestBody: Json<{ qty: number }>
        responses: { 201: Json<{ id: number }> }
      }
    }
  }
  const typed = api as OpenApiClient<paths>
  expectTypeOf(typed.get('/orders/{id}', { path: { id: 1 } })).resolves.toEqualTypeOf<{
    total: string
  }>()
  expectTypeOf(typed.post('/orders', { qty: 1 })).resolves.toEqualTypeOf<{ id: number }>()
  // @ts-expect-error the path parameter is missing
  void typed.get('/orders/{id}')
  // @ts-expect-error this path has no PUT
  void typed.put('/orders/{id}')
  // @ts-expect-error the body has the wrong type
  void typed.post('/orders', { qty: 'one' })
})
