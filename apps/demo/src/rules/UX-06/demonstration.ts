import type { Order, Page, ReceivedRequest } from '@seawall/demo-api/contract'
import { atLeast, demonstrate } from '../runner/index.ts'
import { customer, reachReview, removeAttributes } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'The server is slow, and an impatient customer presses “Place order” three times, and then Enter.',
  unprotected: 'The button is never marked as disabled.',
  shows: [
    'apps/demo/src/components/AppButton.vue#press',
    'apps/demo/src/features/checkout/composables/usePlaceOrder.ts#usePlaceOrder',
  ],

  async run({ sandbox, isProtected, openShop, sleep, check }) {
    const shop = await openShop('/', {
      ...customer,
      prepare(frame) {
        if (!isProtected) removeAttributes(frame, 'aria-disabled')
      },
    })
    await reachReview(shop)
    await sandbox.script('orders', { method: 'POST', delay: 300 })
    await sandbox.script('harborpay', { method: 'GET', delay: 300 }, { method: 'POST', delay: 300 })
    const form = shop.find<HTMLFormElement>('main form')!
    let submissions = 0
    form.addEventListener('submit', () => submissions++)
    let thankedAt = Infinity
    shop.record(() => {
      if (shop.find('.tone-success[role=status]'))
        thankedAt = Math.min(thankedAt, shop.window.performance.now())
    })
    const posts = async (dependency: 'orders' | 'harborpay'): Promise<ReceivedRequest[]> =>
      (await sandbox.requests(dependency)).filter(({ method }) => method === 'POST')

    for (let press = 0; press < 3; press++) {
      shop.click('Place order')
      await sleep(0)
    }
    check(
      'The button is disabled while it works',
      shop.control('Place order')?.ariaDisabled,
      'true',
    )
    check('Presses that got through', submissions, 1)
    form.requestSubmit()
    await shop.settle()

    const { data } = await shop.call<Page<Order>>({ url: '/orders' })
    const requests = await sandbox.requests('harborpay')
    const charge = shop.window.performance
      .getEntriesByType('resource')
      .find(({ name }) => name.endsWith('/charges'))
    check(
      'Requests: for the provider, the order and the charge',
      [
        requests.length - (await posts('harborpay')).length,
        (await posts('orders')).length,
        (await posts('harborpay')).length,
      ],
      [1, 1, 1],
    )
    check(
      'Ms from asking for the charge, which takes 300, to the thanks',
      thankedAt - Number(charge?.startTime),
      atLeast(290),
    )
    check(
      'The reference shown is the server’s',
      shop.text('.tone-success code'),
      data?.items[0]?.payment.reference ?? 'a reference',
    )
  },
})
