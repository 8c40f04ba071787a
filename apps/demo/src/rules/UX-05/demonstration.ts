import { atLeast, containing, demonstrate } from '../runner/index.ts'
import { addStyle, customer, down, productPage, reachReview } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'A small thing fails, the reviews, and a serious one: both payment providers. The run reads each message, and follows each way out while the fault still stands.',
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
    check('Minor: its actions', shop.controls('main [role=alert]'), ['Try again: Reviews'])

    await reachReview(shop)
    await shop.press('Place order')
    const critical = shop.text('main [role=alert]')
    check(
      'Critical: it says what is affected',
      critical,
      containing('No payment provider is answering'),
    )
    check('Critical: it says what is not', critical, containing('Nothing has been charged.'))
    check('Exclamation marks and status codes', (minor + critical).match(/!|\s503\s/g) ?? [], [])

    const working: string[] = []
    for (const { pathname } of shop.findAll<HTMLAnchorElement>('main [role=alert] a')) {
      await shop.go(pathname)
      if (!/Could not load|not found/.test(shop.text())) working.push(pathname)
    }
    check('Critical: ways out that work without a provider', working.length, atLeast(3))
  },
})
