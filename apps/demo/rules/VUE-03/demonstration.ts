import { demonstrate } from '../runner/index.ts'
import { customer, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The orders page takes its data from `useOrders`, and never asks it to fetch. An order is placed elsewhere, and the window gets the focus. The name and the folder are held by the lint rule `composable-naming`.',
  unprotected: 'The page never hears of the focus, so nothing reloads it.',
  shows: [
    'apps/demo/src/features/orders/composables/useOrders.ts#useOrders',
    'apps/demo/src/features/orders/OrdersPage.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', {
      ...customer,
      prepare(frame) {
        if (!isProtected)
          frame.addEventListener('focus', (event) => event.stopImmediatePropagation())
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
    shop.window.dispatchEvent(new shop.window.Event('focus'))
    await shop.settle()
    check('The view follows the refs', shop.texts('main li strong'), [second, first])
  },
})
