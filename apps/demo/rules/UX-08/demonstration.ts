import { demonstrate } from '../runner/index.ts'
import { continueToReview, customer, down, reachAddress } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'Of twelve products, two have small gaps, two have no usable price and one is `null`. Then a search finds nothing, and the server fails an order whose address was typed in.',
  unprotected: 'The tab’s storage is emptied at the reload, so what was typed is lost.',
  shows: [
    'apps/demo/src/api/product-record.ts',
    'apps/demo/src/features/checkout/stores/useCheckoutWizardStore.ts',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    await sandbox.settings({ badRecords: true })
    const shop = await openShop('/', customer)

    check(
      'Products shown, and with a price',
      [
        shop.findAll('article').length,
        shop.texts('article .price').filter((price) => /\d/.test(price)).length,
      ],
      [9, 9],
    )
    check(
      'Flagged as incomplete',
      shop.texts('article .badge').filter((badge) => badge.includes('missing')).length,
      2,
    )
    check('In place of a missing picture', shop.texts('article .picture span'), ['No picture'])
    check('Errors in the list', shop.texts('[role=alert]'), [])

    await shop.go('/?q=submarine')
    check(
      'An empty list',
      [shop.text().includes('Nothing matches.'), shop.texts('[role=alert]')],
      [true, []],
    )

    await reachAddress(shop)
    shop.enter('Street', '7 Lighthouse Lane')
    await continueToReview(shop)
    await sandbox.faults({ orders: down })
    await shop.press('Place order')
    check(
      'What was typed, after the failure',
      shop.text('main form').includes('7 Lighthouse Lane'),
      true,
    )
    await sandbox.faults({ orders: {} })
    if (!isProtected) shop.window.sessionStorage.clear()
    await shop.load()
    check('And after a reload', shop.text('main form').includes('7 Lighthouse Lane'), true)
  },
})
