import { atLeast, containing, demonstrate } from '../runner/index.ts'
import { cartCount, removeTabContact, switchLocale, type Frame } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The shop is opened with all that it stored cut in half, on a cart and a language from an older release, on a cart with a product that is gone, and with its storage full. Then it is open in two tabs at once.',
  unprotected: 'The tabs hear nothing from each other.',
  shows: ['apps/demo/src/stores/useCartStore.ts'],

  async run({ isProtected, openShop, check }) {
    let isFull = false
    function prepare(frame: Frame): void {
      if (!isProtected) removeTabContact(frame)
      if (!isFull) return
      frame.localStorage.setItem = () => {
        throw new frame.DOMException('The quota has been exceeded.', 'QuotaExceededError')
      }
    }
    const shop = await openShop('/', { prepare })
    await shop.press('Add to cart: Storm jacket')
    const stored = shop.window.localStorage.getItem('cart') ?? ''
    check('The cart is stored', stored, containing('storm-jacket'))

    /** Opens the shop on this stored cart, and adds a jacket to what it makes of it. */
    async function countAfter(cart: string): Promise<number> {
      shop.window.localStorage.setItem('cart', cart)
      await shop.load('/')
      await shop.press('Add to cart: Storm jacket')
      return Number(cartCount(shop))
    }

    function changeStored(change: (text: string) => string): void {
      const { localStorage } = shop.window
      for (const [key, text] of Object.entries<string>(localStorage))
        localStorage.setItem(key, change(text))
    }

    changeStored((text) => text.slice(0, text.length / 2))
    check('Corrupt: it starts afresh', await countAfter(stored.slice(0, -6)), 1)
    await switchLocale(shop, 'de')
    changeStored((text) => text.replace('"de"', '"fr"'))
    check(
      'From an older release: it still takes a product',
      await countAfter(stored.replace(/"version":\d+/, '"version":0')),
      atLeast(1),
    )
    check('In place of a language that is gone', shop.window.document.documentElement.lang, 'en')
    await countAfter(stored.replace('storm-jacket', 'kite'))
    await shop.go('/cart')
    check('With a product that is gone', shop.text(), containing('No longer available: kite'))
    isFull = true
    check('Full: it works in memory', await countAfter(stored), 2)

    isFull = false
    await shop.load('/')
    const other = await openShop('/', { prepare, title: 'Another tab' })
    await shop.press('Add to cart: Storm jacket')
    await other.settle()
    await other.press('Add to cart: Storm jacket')
    await shop.settle()
    check('Two tabs each add one', [cartCount(shop), cartCount(other)], ['3', '3'])
    await other.press('Dark theme')
    check('Stored, besides the chosen theme', shop.stored.match(/isSystemDark/g) ?? [], [])
  },
})
