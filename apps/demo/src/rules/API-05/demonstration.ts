import { pageLimits, type Page, type Product } from '@seawall/demo-api/contract'
import { demonstrate, failureOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'The catalogue is listed with no parameters, by page, filtered and sorted, and last with a page that is too large.',
  shows: ['apps/demo-api/src/http/representation.ts#pageQuery'],

  async run({ sandbox, check, table }) {
    const list = (query = {}): Promise<Page<Product>> => sandbox.plain.get('/products', { query })
    const idsOf = ({ items }: Page<Product>): string[] => items.map(({ id }) => id)

    const first = await list()
    check(
      'Without parameters',
      { page: first.page, items: first.items.length },
      { page: 1, items: pageLimits.default },
    )
    check(
      'Page 2, with 3 to a page',
      idsOf(await list({ page: 2, limit: 3 })),
      idsOf(first).slice(3, 6),
    )

    const { items } = await list({ category: 'camp', sort: '-price' })
    const prices = items.map(({ price }) => Number(price.amount))
    table(
      'Camp gear, dearest first',
      items.map(({ name, price }) => ({ name, price: price.amount })),
    )
    check('Categories after the filter', [...new Set(items.map((item) => item.category))], ['camp'])
    check(
      'Prices after the sort',
      prices,
      prices.toSorted((a, b) => b - a),
    )

    check('The largest page', (await list({ limit: pageLimits.max })).limit, pageLimits.max)
    const error = await failureOf(list({ limit: pageLimits.max + 1 }))
    check('One more than that', error?.status, 400)
    check('The parameter at fault', Object.keys(error?.fieldErrors ?? {}), ['limit'])
  },
})
