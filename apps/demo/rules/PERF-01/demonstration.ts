import { demonstrate } from '../runner/index.ts'
import { addStyle, override, productPage, widget, type Frame } from '../sandbox/index.ts'

const pages = [
  'ProductPage',
  'CartPage',
  'CheckoutPage',
  'OrdersPage',
  'FilesPage',
  'AdminPage',
  'SupportPage',
]

export default demonstrate({
  summary:
    'The catalogue is opened, and then a product whose chat script is slow. The run lists the code that the shop has fetched at each point, and watches the room for the chat.',
  unprotected: 'The browser never reports that it is idle, and no room is kept.',
  shows: [
    'apps/demo/src/router/prefetch.ts#prefetchNext',
    'apps/demo/src/components/ProductPicture.vue',
    'apps/demo/src/features/product/ChatWidget.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    function prepare(frame: Frame): void {
      // A busy machine is never idle, so the run decides.
      override(frame, {
        requestIdleCallback: (work: () => void) => isProtected && frame.setTimeout(work),
      })
      if (!isProtected) addStyle(frame, '.chat { min-height: 0 !important }')
    }
    const shop = await openShop('/', { prepare })
    const fetched = (): string[] =>
      pages.filter((page) =>
        shop.window.performance
          .getEntriesByType('resource')
          .some(({ name }) => name.includes(page)),
      )

    const pictures = shop.findAll<HTMLImageElement>('article img')
    check('Other pages fetched for the catalogue', fetched(), [])
    check('How its last picture loads', pictures.at(-1)?.loading, 'lazy')
    check(
      'Pictures that state no size',
      pictures.filter((one) => !one.hasAttribute('height')).length,
      0,
    )

    await sandbox.script('vendor', { delay: 200 })
    const heights = shop.record(() => shop.find(widget('Questions?'))?.offsetHeight)
    const requests = await shop.requestsDuring(() => shop.go(productPage))
    const order = requests.map(({ dependency }) => dependency)
    await until(() => fetched().length > 1, isProtected ? 3000 : 0)

    check('Pages fetched for a product, with the likely next one', fetched(), [
      'ProductPage',
      'CartPage',
    ])
    check(
      'The optional script comes after the product',
      order.indexOf('vendor') > order.indexOf('products'),
      true,
    )
    check('Different heights of the chat’s box', heights.filter(Boolean).length, 1)
  },
})
