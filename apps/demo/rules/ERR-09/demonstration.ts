import type { Settings } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'
import { customer, productPage, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A product page and the checkout are opened three times: on a sound configuration, on a stale one that lacks the chat, and in a half-finished deploy that lacks the payment providers.',
  unprotected:
    'The guards are shown an old copy of the configuration, in which nothing is missing.',
  shows: [
    'apps/demo/src/composables/useRequirement.ts#useRequirement',
    'apps/demo/src/features/checkout/CheckoutPage.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    shop.click('Add to cart: Storm jacket')
    const sound = await sandbox.plain.get('/config')
    if (!isProtected) await sandbox.script('config', { status: 200, body: sound, times: 20 })

    async function startOn(deploy: Settings['deploy']): Promise<object> {
      await sandbox.settings({ deploy })
      await shop.go(productPage)
      const hasProduct = !!shop.control('Add to cart')
      const hasChat = !!shop.find(widget('Questions?'))
      const headings = shop.record(() => shop.text('main :is([role=alert] strong, form h2)'))
      await shop.go('/checkout')
      // All that it has shown: a form that came before its guard would be among it.
      const checkout = headings.filter(Boolean).join(', then ')
      return { hasProduct, hasChat, checkout, warnings: shop.traces.warnings.splice(0) }
    }

    check('With all in place', await startOn('current'), {
      hasProduct: true,
      hasChat: true,
      checkout: 'Address',
      warnings: [],
    })
    check('A missing enhancement is skipped', await startOn('stale'), {
      hasProduct: true,
      hasChat: false,
      checkout: 'Address',
      warnings: [containing('chatScript')],
    })
    check('A missing requirement takes the error path', await startOn('half-finished'), {
      hasProduct: true,
      hasChat: true,
      checkout: 'Checkout is not available now',
      warnings: [containing('paymentProviders')],
    })
  },
})
