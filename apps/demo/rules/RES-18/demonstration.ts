import { pageLimits } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'
import { customer, down, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A customer has browsed, and has a full cart. The catalogue stops answering, the shop becomes overloaded, and they reload the page. It recovers, and then sign-in goes down.',
  unprotected: 'The server does not say that it is overloaded.',
  shows: [
    'apps/demo/src/api/connection.ts#readOnlyCause',
    'apps/demo/src/shell/ReadOnlyBanner.vue',
    'apps/demo/src/composables/useReadOnly.ts#useReadOnly',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    shop.click('Add to cart: Storm jacket')
    const order = await unpaidOrder(shop)
    await shop.go('/cart')
    const state = (): object => ({
      notice: shop.text('.read-only strong'),
      canOrder: shop.control('Go to checkout')?.ariaDisabled !== 'true',
    })
    check('In calm', state(), { notice: '', canOrder: true })

    await sandbox.faults({ products: down })
    await shop.load('/cart')
    check('With prices from a saved copy', state(), { notice: '', canOrder: false })

    await sandbox.settings({ readOnly: isProtected })
    await shop.load('/')
    check(
      'Products shown while the catalogue cannot answer',
      shop.findAll('article').length,
      pageLimits.default,
    )
    check('They are marked', shop.text('main .notice'), containing('saved copy'))
    await sandbox.faults({ products: {} })
    await shop.load('/cart')
    check('Under load', state(), { notice: 'The shop is very busy.', canOrder: false })
    const writes = {
      [`/orders/${order}`]: 'Pay now',
      '/orders': 'Prepare export',
      '/privacy': 'Delete my data',
    }
    for (const [path, name] of Object.entries(writes)) {
      await shop.go(path)
      check(`“${name}” is disabled`, shop.control(name)?.ariaDisabled, 'true')
    }
    await shop.go('/cart')

    await sandbox.settings({ readOnly: false })
    await shop.waitFor(() => !shop.text('.read-only strong'), 10_000)
    check('Once that has passed', state(), { notice: '', canOrder: true })

    await sandbox.faults({ auth: down })
    await shop.load('/cart')
    await shop.waitFor(() => shop.text('.read-only strong'))
    check('Without sign-in', state(), { notice: 'Sign-in is down.', canOrder: false })
    check('The cart is still shown', shop.text(), containing('Storm jacket'))
  },
})
