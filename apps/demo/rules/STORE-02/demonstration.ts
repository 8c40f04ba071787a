import { containing, demonstrate } from '../runner/index.ts'
import { override } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The customer filters, sorts and turns the page, fills the cart, changes the theme, and starts a word in the search box. The run looks where each of these went, and reloads.',
  unprotected: 'The address never changes, as if the filters were in refs.',
  shows: [
    'apps/demo/src/features/catalogue/composables/useCatalogue.ts#useCatalogue',
    'apps/demo/src/stores/useCartStore.ts',
    'apps/demo/src/stores/useThemeStore.ts',
  ],

  async run({ isProtected, openShop, check }) {
    const shop = await openShop('/')
    if (!isProtected)
      override(shop.window.history, { pushState: () => undefined, replaceState: () => undefined })

    shop.click('Add to cart: Storm jacket')
    shop.click('Dark theme')
    await shop.fill('Sort by', 'price')
    await shop.fill('In stock only')
    await shop.press('Next')
    await shop.fill('Search products', 'z')
    const products = shop.texts('article h2')

    const inStores = JSON.stringify(shop.app.config.globalProperties.$pinia.state.value)
    check('In the URL', Object.fromEntries(new URLSearchParams(shop.window.location.search)), {
      sort: 'price',
      inStock: 'true',
      page: '2',
    })
    check('The cart is in a store', inStores.includes('"storm-jacket"'), true)
    check(
      'Server data and filters in stores',
      inStores.match(/"(amount|description|sort|page|z)"/g) ?? [],
      [],
    )
    check(
      'The system’s theme, which is no choice of the customer’s, is saved',
      shop.stored.includes('isSystemDark'),
      false,
    )

    await shop.load()
    check('After a reload: the same products', shop.texts('article h2'), products)
    check('The search box, whose letter was in a ref', shop.field('Search products')?.value, '')
    shop.enter('Bags')
    shop.enter('Search products', 'duffel')
    await shop.skip(500)
    check('A category and a search', shop.path.match(/category=bags|q=duffel/g)?.sort(), [
      'category=bags',
      'q=duffel',
    ])
    await shop.go('/cart')
    check('The cart, on another page', shop.text(), containing('Storm jacket'))
  },
})
