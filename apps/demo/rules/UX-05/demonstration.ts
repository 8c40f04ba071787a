import { atLeast, containing, demonstrate } from '../runner/index.ts'
import {
  addStyle,
  customer,
  down,
  productPage,
  reachReview,
  unpaidOrder,
} from '../sandbox/index.ts'

const alarming = /!|\b[45]\d\d\b|Error\b|\/api\//g

export default demonstrate({
  summary:
    'A small thing fails, the reviews, and a serious one: both payment providers, at the checkout and on an order’s page. The run reads each message, and follows each way out while the fault still stands.',
  unprotected: 'A style sheet leaves only the first line of each message.',
  shows: [
    'apps/demo/src/features/checkout/PlacingNotice.vue',
    'apps/demo/src/components/FailureNotice.vue',
    'apps/demo/src/components/AsyncRegion.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', customer)
    if (!isProtected) addStyle(shop.window, '[role=alert] strong ~ * { display: none !important }')
    await sandbox.faults({ reviews: down, harborpay: down, tidepay: down })

    await shop.go(productPage)
    const minor = shop.text('main [role=alert]')
    check(
      'Minor: it names the one part that is affected',
      minor,
      containing('Could not load: Reviews'),
    )
    check('Minor: it says what to do', minor, containing('It is safe to try again.'))
    check('Minor: its actions', shop.controls('main [role=alert]'), ['Try again: Reviews'])
    check('Minor: exclamation marks and jargon', minor.match(alarming) ?? [], [])

    async function readCritical(place: string): Promise<void> {
      const text = shop.text('main [role=alert]')
      check(`${place}: it says what is affected`, text, containing('No payment provider'))
      check(`${place}: it says what is not`, text, containing('Nothing has been charged.'))
      check(`${place}: exclamation marks and jargon`, text.match(alarming) ?? [], [])

      const working: string[] = []
      for (const { pathname } of shop.findAll<HTMLAnchorElement>('main [role=alert] a')) {
        await shop.go(pathname)
        if (!/Could not load|not found/.test(shop.text())) working.push(pathname)
      }
      check(`${place}: ways out that work without a provider`, working.length, atLeast(3))
    }

    await reachReview(shop)
    await shop.press('Place order')
    await readCritical('Checkout')
    await shop.go(`/orders/${await unpaidOrder(shop)}`)
    await shop.press('Pay now')
    await readCritical('Payment')
  },
})
