import type { Order, Page } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { customer, reachReview, removeAttributes } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server is slow, and an impatient customer presses “Place order” three times, and then Enter.',
  unprotected: 'The button is never marked as disabled.',
  shows: [
    'apps/demo/src/components/AppButton.vue#press',
    'apps/demo/src/features/checkout/composables/usePlaceOrder.ts#usePlaceOrder',
  ],

  async run({ sandbox, isProtected, openShop, sleep, check }) {
    const looks: object[] = []
    function look(step: string): void {
      const button = shop.control('Place order') ?? shop.control('Pay now')
      const isThanked = !!shop.find('main .tone-success')
      looks.push({ step, canPress: !!button && button.ariaDisabled !== 'true', isThanked })
    }
    const shop = await openShop('/', {
      ...customer,
      proxy({ url }) {
        // Once the page has been drawn, and long before the answer.
        const step = /(availability|orders|charges)$/.exec(url.pathname)?.[0]
        if (step) shop.window.setTimeout(() => look(step))
      },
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

    for (let press = 0; press < 3; press++) {
      shop.click('Place order')
      await sleep(0)
    }
    check('Presses that got through', submissions, 1)
    form.requestSubmit()
    await shop.settle()

    check(
      'Each request that went out, and the page while it waited',
      looks,
      ['availability', 'orders', 'charges'].map((step) => ({
        step,
        canPress: false,
        isThanked: false,
      })),
    )
    const { data } = await shop.call<Page<Order>>({ url: '/users/me/orders' })
    check(
      'The reference shown is the server’s',
      shop.text('.tone-success code'),
      data?.items[0]?.payment.reference ?? 'a reference',
    )
  },
})
