import { sampleOrder } from '@seawall/demo-api/contract'
import { recommended, withAuth, withPolicy } from '@seawall/interceptors'
import { retry } from '@seawall/resilience'
import { demonstrate, failureOf } from '../runner/index.ts'
import { customer, reachReview } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server places an order, and the connection breaks before the answer is through. The same then happens to an order with a key, and to a PUT. The shop’s own client then loses the answer to an order without a key, and the checkout to its own.',
  unprotected: 'A general retry policy repeats every failed call, whatever its method.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/recovery/retry/with-retry.ts#withRetry',
  ],

  async run({ sandbox, openShop, contrast, check }) {
    const seen = await contrast('A lost answer', async (sandbox, hasRule) => {
      const auth = await sandbox.signIn()
      const api = sandbox.client({
        interceptors: hasRule ? recommended({ auth }) : [withAuth(auth), withPolicy(retry())],
      })

      await sandbox.script('orders', { fault: 'cut' })
      const error = await failureOf(api.post('/orders', sampleOrder))
      const { orders } = await sandbox.counters()

      await sandbox.script('orders', { fault: 'cut' })
      await api.post('/orders', sampleOrder, { idempotencyKey: true })
      await sandbox.script('wishlist', { fault: 'cut' })
      await api.put('/wishlist/stove')
      const after = await sandbox.counters()

      return {
        'orders from one POST': orders,
        'told that the outcome is unknown': error?.outcomeUnknown ?? false,
        'orders from one POST that asks for a key': after.orders - orders,
        'attempts of the PUT': after.requests.wishlist,
      }
    })

    check('A POST without a key is sent once', seen['orders from one POST'], 1)
    check(
      'Its caller learns that it may have worked',
      seen['told that the outcome is unknown'],
      true,
    )
    check(
      'A keyed POST is retried, and orders once',
      seen['orders from one POST that asks for a key'],
      1,
    )
    check('A PUT is retried', seen['attempts of the PUT'], 2)

    const shop = await openShop('/privacy', customer)
    await sandbox.script('orders', { fault: 'cut' })
    await shop.call({ method: 'POST', url: '/orders', body: sampleOrder })
    check('Requests from the shop’s client', (await sandbox.requests('orders')).length, 1)

    await reachReview(shop)
    await sandbox.script('orders', { fault: 'cut' })
    await shop.press('Place order')
    const { orders, replays } = await sandbox.counters()
    check(
      'The checkout’s retry has a key, and adds one order',
      { orders, replays },
      { orders: 2, replays: 1 },
    )
  },
})
