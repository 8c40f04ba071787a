import * as z from 'zod/mini'
import { containing, demonstrate, failureOf } from '../runner/index.ts'

const Product = z.pipe(
  z.object({
    name: z.string(),
    stock: z.number(),
    price: z.object({ amount: z.string() }),
    addedAt: z.iso.datetime(),
  }),
  z.transform(({ name, stock, price, addedAt }) => ({
    name,
    isInStock: stock > 0,
    cents: Math.round(Number(price.amount) * 100),
    addedAt: new Date(addedAt),
  })),
)

export default demonstrate({
  summary:
    'A product is read through a schema. Then the server answers 200 with a product that has lost its price. The shop’s catalogue then gets a list in which one record has no price, and one no stock.',
  unprotected: 'The call has a type annotation, and no schema.',
  shows: [
    'apps/demo/src/api/product-record.ts#toProduct',
    'packages/api-client/src/response/schema.ts#validate',
  ],

  async run({ sandbox, isProtected, openShop, check, text }) {
    const schema = isProtected ? Product : undefined
    const getProduct = (): Promise<z.output<typeof Product>> =>
      sandbox.plain.get('/products/stove', { schema })

    const sent = await sandbox.plain.get<object>('/products/stove')
    const product = await getProduct()
    text('What the server sent', sent)
    text('What the app got', product)
    check('Its members', Object.keys(product), ['name', 'isInStock', 'cents', 'addedAt'])
    check('The date is a Date', product.addedAt instanceof Date, true)

    await sandbox.script('products', { status: 200, body: { ...sent, price: null } })
    const error = await failureOf(getProduct())
    check('The product without a price', error?.kind, 'invalid-response')
    check('The error names the field', error?.message, containing('at price'))

    const items = [
      { ...sent, price: null },
      { ...sent, id: 'other', stock: undefined },
    ]
    await sandbox.script('products', { status: 200, body: { items, total: 2 } })
    const shop = await openShop('/')
    check('Products that the shop shows, of the two', shop.findAll('article').length, 1)
    check('What it makes of a missing stock', shop.text('article .badge'), 'Sold out')
  },
})
