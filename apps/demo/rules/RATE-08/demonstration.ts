import { batch } from '@seawall/resilience'
import { demonstrate, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A cart with three products is priced, and three of the catalogue’s filters change at once. Then three callers each ask `batch` for one product’s stock.',
  unprotected: 'Each filter changes in its own turn, and a batch holds one item.',
  shows: [
    'apps/demo/src/composables/useProducts.ts#useProducts',
    'packages/resilience/src/work/batch.ts#batch',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/')
    const changes = { Camp: undefined, 'In stock only': undefined, 'Sort by': 'price' }
    const filtering = await shop.requestsDuring(async () => {
      for (const [label, value] of Object.entries(changes)) {
        shop.enter(label, value)
        if (!isProtected) await shop.settle()
      }
      await shop.settle()
    })
    check(
      'Requests for the three changes',
      filtering.map(({ url }) => url),
      [matching(/^(?=.*camp)(?=.*inStock=true)(?=.*price)/, 'one, with all three')],
    )

    for (const button of shop.findAll('article button').slice(0, 3)) button.click()
    const pricing = await shop.requestsDuring(() => shop.go('/cart'))
    check(
      'Lines in the cart, and requests for them',
      [shop.findAll('.cart-line').length, pricing.length],
      [3, 1],
    )

    const stockOf = batch(
      (id: string[]) => sandbox.plain.get<{ id: string }[]>('/stock', { query: { id } }),
      { maxSize: isProtected ? 50 : 1 },
    )
    const ids = ['storm-jacket', 'stove', 'cooler']
    const answers = await Promise.all(ids.map((id) => stockOf(id)))
    check(
      'Each caller got its own answer',
      answers.map(({ id }) => id),
      ids,
    )
    check('Requests for the three callers', (await sandbox.requests('stock')).length, 1)
  },
})
