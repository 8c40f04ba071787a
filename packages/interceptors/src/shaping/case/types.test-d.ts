import { expectTypeOf, it } from 'vitest'
import type { CamelKeys, SnakeKeys } from '../../index.ts'

interface Server {
  order_lines: { unit_price: number; made_at?: Date }[]
  line_1: string
  _links: { 'en-US': string }
}
interface App {
  orderLines: { unitPrice: number; madeAt?: Date }[]
  line_1: string
  _links: { 'en-US': string }
}

it('converts types as the interceptor converts values', () => {
  expectTypeOf<CamelKeys<Server>>().toEqualTypeOf<App>()
  expectTypeOf<SnakeKeys<App>>().toEqualTypeOf<Server>()
  expectTypeOf<keyof SnakeKeys<{ imageURL: 1; rawHTMLText: 1 }>>().toEqualTypeOf<
    'image_url' | 'raw_html_text'
  >()
})
