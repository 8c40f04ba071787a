import { pageLimits, type Page, type Product } from '@seawall/demo-api/contract'
import { demonstrate, failureOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The catalogue is opened as it is, on its second page, and filtered and sorted. Last, the server is asked with no parameters, and for a page that is too large.',
  unprotected: 'A proxy drops each query, so the list can only be had as it comes.',
  shows: [
    'apps/demo/src/features/catalogue/composables/useCatalogue.ts#useCatalogue',
    'apps/demo-api/src/http/representation.ts#pageQuery',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const list = (query = {}): Promise<Page<Product>> => sandbox.plain.get('/products', { query })
    const namesIn = async (query: object): Promise<string[]> =>
      (await list(query)).items.map(({ name }) => name)
    const shop = await openShop('/', {
      proxy({ url }) {
        if (!isProtected) url.search = ''
      },
    })

    const first = shop.texts('article h2')
    check('Products on the first page', first.length, pageLimits.default)
    await shop.press('Next')
    check('The second page', shop.texts('article h2'), await namesIn({ page: 2 }))
    check(
      'Products on both',
      shop.texts('article h2').filter((name) => first.includes(name)),
      [],
    )

    await shop.fill('Camp')
    await shop.fill('Sort by', '-price')
    const camp = (await list({ limit: pageLimits.max })).items.filter(
      ({ category }) => category === 'camp',
    )
    camp.sort((a, b) => Number(b.price.amount) - Number(a.price.amount))
    check(
      'Camp gear, dearest first',
      shop.texts('article h2'),
      camp.map(({ name }) => name),
    )

    const { page, items } = await list()
    check(
      'Without parameters',
      { page, items: items.length },
      { page: 1, items: pageLimits.default },
    )
    const error = await failureOf(list({ limit: pageLimits.max + 1 }))
    check('One more than the largest page', error?.status, 400)
    check('The parameter at fault', Object.keys(error?.fieldErrors ?? {}), ['limit'])
  },
})
