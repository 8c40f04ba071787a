import { demoPassword } from '@seawall/demo-api/contract'
import { containing, demonstrate, endOf, statusesOf } from '../runner/index.ts'
import { customer, override, productPage, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A customer views a product before any choice, after declining, with marketing alone allowed, with analytics allowed, and after a withdrawal. Then they export and delete their data, each first with a wrong password.',
  unprotected: 'Consent is taken for granted: “Allow” is pressed for the customer.',
  shows: [
    'apps/demo/src/telemetry/analytics.ts#track',
    'apps/demo/src/stores/useConsentStore.ts',
    'apps/demo-api/src/account/privacy.ts#prove',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    if (!isProtected) await shop.press('Allow')

    /** Changes one choice, if any. Then: what left the browser for one view, and what the server holds. */
    async function view(toggled?: string): Promise<object> {
      // A view just before the choice must not be sent after it.
      await shop.visit(productPage)
      await shop.visit('/privacy')
      if (toggled) shop.enter(toggled)
      await shop.settle()
      const requests = await shop.requestsDuring(async () => {
        await shop.go(productPage)
        await shop.skip(2000)
      })
      const kept = await sandbox.plain.get<unknown[]>('/ops/analytics')
      return {
        sent: requests.filter(({ dependency }) => dependency === 'analytics').length,
        kept: kept.length,
      }
    }

    check('Before any choice', await view(), { sent: 0, kept: 0 })
    await shop.go('/')
    if (isProtected) await shop.press('Decline')
    check('After declining', await view(), { sent: 0, kept: 0 })
    check('With marketing alone', await view('Marketing'), { sent: 0, kept: 0 })
    check('With analytics', await view('Analytics'), { sent: 1, kept: 1 })
    check('After the withdrawal', await view('Analytics'), { sent: 0, kept: 0 })
    check(
      'An event that is sent all the same',
      await endOf(
        sandbox.plain.post('/analytics/events', [{ id: 'stray', name: 'product-viewed' }]),
      ),
      'forbidden',
    )

    const id = await unpaidOrder(shop)
    let file: Blob | undefined
    override(shop.window.URL, {
      createObjectURL(blob: Blob) {
        file = blob
        return 'data:,'
      },
    })
    await shop.go('/privacy')
    for (const password of ['not-mine', demoPassword]) {
      shop.enter('Password', password)
      await shop.press('Export my data')
      await shop.press('Delete my data')
      await shop.press('Delete my data')
    }
    check(
      'Export and deletion: with a wrong password, then the right one',
      statusesOf(await sandbox.requests('privacy')),
      [422, 422, 200, 204],
    )
    check('The export has the order', (await file?.text())?.includes(id), true)
    await shop.go('/sign-in?next=/orders')
    await shop.press('Use this account: Demo customer')
    check('Orders, on signing in again', shop.text(), containing('You have no orders yet.'))
  },
})
