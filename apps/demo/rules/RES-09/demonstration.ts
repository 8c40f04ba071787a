import { atLeast, between, containing, demonstrate, matching } from '../runner/index.ts'
import { addStyle, customer, down, productPage, reachReview, widget } from '../sandbox/index.ts'

const widgets = [
  { title: 'Reviews', sources: ['reviews'] },
  { title: 'Goes well with', sources: ['recommendations'] },
  { title: 'Delivery', sources: ['delivery', 'courier'] },
] as const

export default demonstrate({
  summary:
    'Each of a product page’s widgets fails in turn, and the customer presses “Try again” twice. Then each answer about an order is lost, and then about its payment, so that it is not known whether they took effect.',
  unprotected: 'A style sheet hides what the shop says of its retries.',
  shows: [
    'apps/demo/src/features/product/widget-call.ts',
    'apps/demo/src/composables/useBackedOffRetry.ts#useBackedOffRetry',
    'apps/demo/src/features/checkout/PlacingNotice.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', customer)
    if (!isProtected) addStyle(shop.window, '.toasts, [role=alert] .muted { display: none }')

    for (const { title, sources } of widgets) {
      const requests = async (): Promise<number> => (await sandbox.requests(sources[0])).length
      await sandbox.faults({ reviews: {}, recommendations: {} })
      await sandbox.faults(Object.fromEntries(sources.map((source) => [source, down])))
      await shop.visit('/privacy')
      const before = await requests()
      const notices = shop.record(() => shop.text('.toasts'))

      await shop.go(productPage)
      check(`${title}: requests before it gives up`, (await requests()) - before, 2)
      check(`${title}: what it showed meanwhile`, notices, containing('Reconnecting…'))
      await shop.press(`Try again: ${title}`)
      check(`${title}: requests after the first press`, (await requests()) - before, atLeast(3))

      const states = shop.record(
        () => shop.find(`${widget(title)} [aria-busy][data-status]`)?.dataset.status,
      )
      const pressedAt = shop.window.Date.now()
      shop.click(`Try again: ${title}`)
      await shop.waitFor(() => states.length > 1, 30_000)
      const pause = shop.window.Date.now() - pressedAt
      check(`${title}: ms of pause after the second`, pause, between(990, 20_000))
      await shop.settle()
      if (title !== 'Delivery')
        check(`${title}: what it says`, shop.text(widget(title)), containing('safe to try again'))
    }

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

    await sandbox.script('harborpay', { method: 'POST', fault: 'cut', times: 10 })
    await sandbox.faults({ orders: down })
    await shop.press('Pay now')
    check(
      'What it offers for the payment',
      shop.controls('main').filter((name) => /^(Check status|Pay now|Try again)/.test(name)),
      ['Check status'],
    )
  },
})
