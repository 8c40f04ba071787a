import { demonstrate } from '../runner/index.ts'
import { customer, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The orders page takes its data from `useOrders`, and never asks it to fetch. An order is placed elsewhere, and the user comes back to the tab. The name and the folder are held by the lint rule `composable-naming`.',
  unprotected: 'The page is never told that it is in view again, so nothing reloads it.',
  shows: [
    'apps/demo/src/features/orders/composables/useOrders.ts#useOrders',
    'apps/demo/src/features/orders/OrdersPage.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', {
      ...customer,
      prepare(frame) {
        if (!isProtected)
          frame.addEventListener('visibilitychange', (event) => event.stopPropagation(), true)
      },
    })
    const reads = async (): Promise<number> => (await sandbox.requests('users')).length
    const first = await unpaidOrder(shop)
    check('Reads before the page is mounted', await reads(), 0)

    await sandbox.script('users', { status: 400 })
    await shop.go('/orders')
    check('Reads on mount', await reads(), 1)
    await shop.press('Try again: Orders')
    check('The view, after the composable’s reload', shop.texts('main li strong'), [first])

    const second = await unpaidOrder(shop)
    shop.window.document.dispatchEvent(new shop.window.Event('visibilitychange'))
    await shop.settle()
    check('The view follows the refs', shop.texts('main li strong'), [second, first])
  },
})
