import { atLeast, between, containing, demonstrate, matching } from '../runner/index.ts'
import { addStyle, customer, down, productPage, reachReview, widget } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'The reviews are down, and the customer presses “Try again” twice. Then each answer about an order is lost, so that it is not known whether it was placed.',
  unprotected: 'A style sheet hides what the shop says of its retries.',
  shows: [
    'apps/demo/src/features/product/widget-call.ts',
    'apps/demo/src/composables/useBackedOffRetry.ts#useBackedOffRetry',
    'apps/demo/src/features/checkout/PlacingNotice.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    if (!isProtected) addStyle(shop.window, '.toasts, [role=alert] .muted { display: none }')
    const requests = async (): Promise<number> => (await sandbox.requests('reviews')).length
    const notices = shop.record(() => shop.text('.toasts'))
    await sandbox.faults({ reviews: down })

    await shop.go(productPage)
    check('Requests before it gives up', await requests(), 2)
    check(
      'What it showed meanwhile',
      notices.join(' '),
      matching(/trying|reconnecting/i, 'that it tries again'),
    )
    check('What it says then', shop.text(widget('Reviews')), containing('It is safe to try again.'))

    await shop.press('Try again: Reviews')
    check('Requests after the first press', await requests(), atLeast(3))
    const states = shop.record(() => shop.find(`${widget('Reviews')} .region`)?.dataset.status)
    const pressedAt = shop.window.Date.now()
    shop.click('Try again: Reviews')
    await shop.waitFor(() => states.length > 1)
    check('Ms of pause after the second', shop.window.Date.now() - pressedAt, between(990, 20_000))

    await reachReview(shop)
    await sandbox.faults({ orders: { cutRate: 1 } })
    await shop.press('Place order')
    check('What it offers for the order', shop.controls('form [role=alert]'), [
      'Check status',
      'Contact support',
    ])
    check(
      'The link to support',
      shop.find<HTMLAnchorElement>('form [role=alert] a')?.search,
      matching(/^\?reference=[\w-]{16,}$/, 'has a reference'),
    )

    await sandbox.faults({ orders: {} })
    await shop.skip(10_000)
    if (shop.control('Check status')) await shop.press('Check status')
    check('What the check finds', shop.text('h1'), containing('Order SW-'))
  },
})
