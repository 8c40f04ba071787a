import { containing, demonstrate } from '../runner/index.ts'
import { cartCount, customer, reachReview } from '../sandbox/index.ts'

/** Named by the server, as the categories of consent. */
const serverNames = ['analytics', 'marketing']

export default demonstrate({
  summary:
    'The checkout is reloaded at its last step. A payment is declined, is tried again and succeeds. One `state` decides what the page shows, and the run notes each thing that it showed.',
  unprotected: 'A message stays when its state has ended, as when each has a flag of its own.',
  shows: [
    'apps/demo/src/features/checkout/composables/usePayment.ts#state',
    'apps/demo/src/features/checkout/PaymentNotice.vue',
  ],

  async run({ sandbox, isProtected, openShop, check, table }) {
    const shop = await openShop('/', customer)
    await reachReview(shop)
    await shop.load()
    check(
      'The step, in the list and on the form',
      [shop.text('main [aria-current=step]'), shop.text('main form h2')],
      [containing('Review'), 'Review'],
    )
    await shop.go('/cart')
    await shop.press('One more')
    check(
      'The quantity, in the cart and in the header',
      [shop.text('output'), cartCount(shop)],
      ['2', '2'],
    )

    await shop.go('/checkout')
    await sandbox.settings({ payment: 'decline' })
    shop.click('Place order')
    await Promise.resolve()
    check('While it is placed, there is a way back to its details', !!shop.control('Back'), false)
    await shop.settle()
    if (!isProtected) {
      const notice = shop.find('main .notice')!
      notice.before(notice.cloneNode(true))
    }
    const shown = shop.record(() => shop.texts('main .notice strong'))

    await sandbox.script('harborpay', { method: 'POST', delay: 100 })
    check('After the refusal', shown.at(-1), ['Your payment was declined'])
    await sandbox.settings({ payment: 'approve' })
    await shop.press('Pay now')

    table(
      'What the page showed, in order',
      shown.map((messages) => ({ messages })),
    )
    check('The most messages at one time', Math.max(...shown.map(({ length }) => length)), 1)
    check('While it worked', shown.flat(), containing('Taking your payment…'))
    check('At the end', shown.at(-1), ['Thank you. Your order is paid.'])
    check('A paid order can be paid', !!shop.control('Pay now'), false)

    const stores = Object.values(shop.app.config.globalProperties.$pinia.state.value)
    const booleans = stores.flatMap((state) =>
      Object.keys(state).filter((name) => typeof state[name] === 'boolean'),
    )
    check(
      'Booleans in the stores that do not read as a question',
      booleans.filter((name) => !/^(is|has|can)[A-Z]/.test(name) && !serverNames.includes(name)),
      [],
    )
  },
})
