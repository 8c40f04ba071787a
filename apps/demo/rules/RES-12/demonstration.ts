import { headerNames, type Dependency, type Order, type Page } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { customer, misroute, reachReview } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server places an order, and each answer is lost. The customer reloads the page and presses the button again, and pays at the second press. Later they order the same on purpose, are refused, and change the order. One product goes on their wishlist twice.',
  unprotected: 'A proxy gives each request a new key.',
  shows: [
    'apps/demo/src/features/checkout/composables/usePlaceOrder.ts#usePlaceOrder',
    'packages/store-kit/src/async/action-runner.ts#ActionRunner',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', {
      ...customer,
      proxy(request) {
        // Or the page would find the order by itself, and need no second press.
        if (request.url.searchParams.has('intent')) misroute(request)
        if (!isProtected && request.headers.has(headerNames.idempotencyKey))
          request.headers.set(headerNames.idempotencyKey, crypto.randomUUID())
      },
    })
    const orders = async (): Promise<string[]> =>
      (await shop.call<Page<Order>>({ url: '/orders' })).data?.items.map(({ id }) => id) ?? []
    async function keysAt(dependency: Dependency): Promise<number> {
      const writes = (await sandbox.requests(dependency)).filter(({ method }) => method === 'POST')
      return new Set(writes.map(({ headers }) => headers[headerNames.idempotencyKey])).size
    }
    await reachReview(shop)

    await sandbox.faults({ orders: { cutRate: 1 } })
    await shop.press('Place order')
    await sandbox.faults({ orders: {} })
    await shop.load()
    await sandbox.script('harborpay', { method: 'POST', status: 403 })
    await shop.press('Place order')

    const placed = await orders()
    check('Orders after two presses', placed.length, 1)
    check('The second press leads to the first order', shop.path, `/orders/${placed.at(-1)}`)

    await shop.press('Pay now')
    check('Keys for the payment’s two presses', await keysAt('harborpay'), 1)
    check('The payment', shop.text('main .notice strong'), 'Thank you. Your order is paid.')

    await reachReview(shop)
    await sandbox.script('orders', { method: 'POST', status: 400 })
    await shop.press('Place order')
    check('Keys for orders, after a new intent', await keysAt('orders'), 2)
    await shop.go('/cart')
    await shop.press('One more')
    await shop.go('/checkout')
    await shop.press('Place order')
    check('And after a change of it', await keysAt('orders'), 3)
    check('Orders that these made', (await orders()).length - placed.length, 1)

    for (let turn = 0; turn < 2; turn++) await shop.call({ method: 'PUT', url: '/wishlist/stove' })
    check(
      'An upsert on a stable id makes one entry',
      (await shop.call({ url: '/wishlist' })).data,
      ['stove'],
    )
  },
})
