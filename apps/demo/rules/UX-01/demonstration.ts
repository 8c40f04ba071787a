import { containing, demonstrate } from '../runner/index.ts'
import { customer, down, productPage, reachReview, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'On a product page, the reviews get data that makes them throw, and the suggestions, both carriers and the chat are down. The configuration, the flags and the notice go too, and the customer buys the product.',
  unprotected:
    'The product comes from the same service as the suggestions, so the essential part has no tier of its own.',
  shows: [
    'apps/demo/src/features/product/WidgetFrame.vue',
    'apps/demo/src/features/product/ProductPage.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', {
      ...customer,
      proxy({ url }) {
        if (!isProtected) url.pathname = url.pathname.replace('products', 'recommendations')
      },
    })
    await sandbox.script('reviews', { status: 200, body: [{ id: '1', rating: -1, html: '' }] })
    await sandbox.faults({ recommendations: down, delivery: down, courier: down, vendor: down })

    await shop.go(productPage)
    check(
      'The part that threw says so in its own box',
      shop.text(widget('Reviews')),
      containing('Could not load: Reviews'),
    )
    check(
      'So does the part that is down',
      shop.text(widget('Goes well with')),
      containing('Could not load: Goes well with'),
    )
    check('The essential part', shop.text('h1'), 'Storm jacket')

    await sandbox.faults({ config: down, flags: down, notices: down })
    if (shop.control('Add to cart')) {
      await shop.load('/')
      await reachReview(shop)
      await shop.press('Place order')
    }
    const { orders, charges } = await sandbox.counters()
    check('On the server', { orders, charges }, { orders: 1, charges: 1 })
  },
})
