import { between, containing, demonstrate } from '../runner/index.ts'
import { productPage, removeLongTimers, widget } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'The server never answers for the reviews. The shop’s clock is moved on, to save you the wait.',
  unprotected: 'The shop’s long timers never fire, so loading has no bound.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'apps/demo/src/features/product/widget-call.ts',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/privacy', { prepare: isProtected ? undefined : removeLongTimers })
    const reviews = widget('Reviews')
    await sandbox.faults({ reviews: { hangRate: 1 } })

    await shop.visit(productPage)
    await until(async () => (await sandbox.requests('reviews')).length)
    check('What it says while loading', shop.text(`${reviews} [role=status]`), 'Loading: Reviews')

    let seconds = 0
    for (; seconds < 25 && !shop.find(`${reviews} [role=alert]`); seconds++) await shop.jump(1000)
    check('Seconds until it is a failure', seconds, between(1, 15))
    check('What it says then', shop.text(`${reviews} [role=alert]`), containing('took too long'))
    check('What it offers', shop.controls(reviews), ['Try again: Reviews'])
  },
})
