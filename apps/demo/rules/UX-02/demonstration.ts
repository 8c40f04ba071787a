import { containing, demonstrate } from '../runner/index.ts'
import { down, productPage, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A product page is opened in calm, and then again while its services fail. Each part falls back in another way.',
  unprotected: 'Nothing was saved, and the second carrier is down with the first.',
  shows: [
    'apps/demo/src/api/products.ts',
    'apps/demo/src/features/product/DeliveryWidget.vue',
    'apps/demo/src/components/ProductPicture.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop(productPage)
    shop.find('main img')?.setAttribute('src', 'data:,')
    await until(() => !shop.find('.product-summary img'), 500)
    check('A placeholder', shop.text('.product-summary .picture'), 'No picture')

    if (!isProtected) shop.window.localStorage.clear()
    await sandbox.faults({ products: down, delivery: down, courier: isProtected ? {} : down })
    await sandbox.settings({ deploy: 'stale' })
    await shop.load()
    check(
      'A cached substitute',
      [shop.text('h1'), shop.text('main .notice')],
      ['Storm jacket', containing('saved copy')],
    )
    check('An alternative', shop.text(widget('Delivery')), containing('backup courier'))
    check(
      'A clean removal: what is left of the chat',
      shop.text().match(/chat|Questions/gi) ?? [],
      [],
    )
    check('Error messages on the page', shop.texts('[role=alert]'), [])

    await sandbox.faults({ products: {}, courier: down })
    await shop.load()
    check(
      'A simpler version',
      shop.text(widget('Delivery')),
      containing('usually takes under a week'),
    )
  },
})
