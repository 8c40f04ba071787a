import type { Payment } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { createTill } from '../parts/mount-purchase.ts'

export default demonstrate({
  story: 'The payment provider is slow, and an impatient customer presses Pay three times.',
  unprotected: 'The button stays live, and thanks the customer at the first press.',
  shows: [
    'apps/demo/src/components/AppButton.vue#press',
    'apps/demo/src/rules/parts/SafePurchase.vue',
  ],

  async run(run) {
    const { sandbox, check } = run
    const { api, open } = await createTill(run)
    const page = await open()
    await sandbox.script('harborpay', { method: 'POST', delay: 400 })

    for (let press = 0; press < 3; press++) await page.press('Pay now')
    check('The button is disabled while it works', page.find('button')?.ariaDisabled, 'true')
    check(
      'Success is shown before the server has answered',
      !!page.find('.notice.tone-success'),
      false,
    )

    await page.settled()
    const { reference } = await api.get<Payment>(`/orders/${page.orderId}/payment`)
    const posts = (await sandbox.requests('harborpay')).filter(({ method }) => method === 'POST')
    check('Charges that were asked for', posts.length, 1)
    check('The reference shown is the server’s', page.text('.notice.tone-success code'), reference)
  },
})
