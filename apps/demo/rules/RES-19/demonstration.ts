import type { AnalyticsEvent } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { customer, down, reachReview, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'Analytics never answer while a customer places an order and pays. They come back, and the customer opens the paid order again, and then one that is not paid.',
  unprotected: 'The outage looks like a refusal, so the events are not kept.',
  shows: ['apps/demo/src/telemetry/analytics.ts'],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/', customer)
    const counted = async (): Promise<string[]> =>
      (await sandbox.plain.get<AnalyticsEvent[]>('/ops/analytics')).map(({ name }) => name)
    await shop.press('Allow')
    await reachReview(shop)

    await sandbox.script('analytics', isProtected ? { fault: 'hang' } : { status: 400 })
    shop.click('Place order')
    await until(() => shop.text().includes('Your order is paid.'))
    check(
      'The order, while analytics do not answer',
      shop.text('main .notice strong'),
      'Thank you. Your order is paid.',
    )
    const order = shop.path

    await sandbox.faults({ analytics: down })
    await shop.jump(1500)
    await until(async () => (await sandbox.requests('analytics')).length)
    await shop.jump(11_000)
    await shop.skip(8000)
    check('Events counted during the outage', await counted(), [])
    check('Errors shown', shop.texts('[role=alert]'), [])

    await sandbox.faults({ analytics: {} })
    await shop.skip(15_000)
    check('Events counted after it', await counted(), ['order-placed', 'order-paid'])
    const later = await shop.requestsDuring(() => shop.skip(8000))
    check(
      'Further sends of them',
      later.filter(({ dependency }) => dependency === 'analytics').length,
      0,
    )
    await shop.load(order)
    await shop.go(`/orders/${await unpaidOrder(shop)}`)
    await shop.skip(3000)
    check('After both orders were opened', await counted(), ['order-placed', 'order-paid'])
  },
})
