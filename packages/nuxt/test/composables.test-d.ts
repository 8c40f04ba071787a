import { expectTypeOf, test } from 'vitest'
import { useApi, useSeawallSession } from '../src/runtime/composables.ts'

interface Answering<Body> {
  get: { responses: { 200: { content: { 'application/json': Body } } } }
}

declare module '../src/index.ts' {
  interface SeawallTypes {
    paths: { '/orders': Answering<{ id: string }[]> }
    user: { name: string }
  }
}

test("the app's types reach the client and the user", () => {
  expectTypeOf(useApi().get('/orders')).resolves.toEqualTypeOf<{ id: string }[]>()
  // @ts-expect-error The document has no such path.
  void useApi().get('/order')
  expectTypeOf(useApi<{ '/n': Answering<number> }>().get('/n')).resolves.toEqualTypeOf<number>()
  expectTypeOf(useSeawallSession().user.value).toEqualTypeOf<{ name: string } | undefined>()
})
