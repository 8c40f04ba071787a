import { withDedupe } from '@seawall/interceptors'
import { demonstrate, times } from '../runner/index.ts'

export default demonstrate({
  summary:
    'Five components ask for the same product at once, and a sixth for another. When all have their answer, one asks again. The shop’s own client is then asked five times at once.',
  unprotected: 'The client has no dedupe interceptor.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/sharing/with-dedupe.ts#withDedupe',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const api = sandbox.client({ interceptors: isProtected ? [withDedupe()] : [] })
    const getProduct = (id: string): Promise<{ id: string }> =>
      api.get('/products/{id}', { path: { id } })

    const products = await times(6, (index) => getProduct(index < 5 ? 'stove' : 'cooler'))
    check('Requests', (await sandbox.requests()).length, 2)
    check('Callers who got the stove', products.filter(({ id }) => id === 'stove').length, 5)
    check('Copies, so that no caller can change another’s', new Set(products).size, 6)

    await getProduct('stove')
    check('Requests after the later read', (await sandbox.requests()).length, 3)

    const shop = await openShop('/privacy')
    await shop.inside()
    const requests = await shop.requestsDuring(() =>
      times(5, () => shop.call({ url: '/lab/work?ms=100' })),
    )
    check('Requests from the shop’s client', requests.length, 1)
  },
})
