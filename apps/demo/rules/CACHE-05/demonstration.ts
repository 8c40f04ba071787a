import type { Product, User } from '@seawall/demo-api/contract'
import { recommended, withCache } from '@seawall/interceptors'
import { createCache } from '@seawall/resilience'
import { demonstrate, statusesOf } from '../runner/index.ts'
import { customer, down, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The cache is told to keep answers for an hour. Two guests take turns to read their profile. Then a price and a wishlist change behind its back, and stock and the legal notice are read twice. In the shop, prices and the notice change between two visits, and one customer follows another.',
  unprotected:
    'The cache knows an answer by its URL alone, and ignores what the server says of it.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'apps/demo/src/api/products.ts',
    'packages/interceptors/src/sharing/cache/freshness.ts',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
    const session = await sandbox.signIn()
    const lifetimes = { ttl: 3_600_000, staleWhileRevalidate: 3_600_000 }
    const cache = withCache({ scope: () => `${session.getSignInId()}`, ...lifetimes })
    const api = sandbox.client({ interceptors: recommended({ auth: session, cache }) })
    const byUrl = createCache(lifetimes)
    const get = async <Data>(url: string): Promise<Data> =>
      (isProtected ? await api.get(url) : (await byUrl.load(url, () => api.get(url))).value) as Data

    const names = [(await get<User>('/users/me')).name, (await get<User>('/users/me')).name]
    for (const slot of [2, 1]) {
      session.signIn(await sandbox.guest(slot))
      names.push((await get<User>('/users/me')).name)
    }
    check('Whose profile was shown', names, ['Guest 1', 'Guest 1', 'Guest 2', 'Guest 1'])
    check(
      'Kept for its user (304), and gone after a change of account',
      statusesOf(await sandbox.requests('users')),
      [200, 304, 200, 200],
    )

    const priceNow = async (): Promise<number> =>
      Number((await get<Product>('/products/stove')).price.amount)
    const price = await priceNow()
    await sandbox.settings({ discount: 50 })
    check('The price after it was halved', await priceNow(), price / 2)

    await get('/wishlist')
    await api.put('/wishlist/stove', undefined, { cache: false })
    check('The wishlist after a change elsewhere', await get('/wishlist'), ['stove'])

    for (const url of ['/stock?id=stove', '/notices/current'])
      for (let turn = 0; turn < 2; turn++) await get(url)
    const { stock, notices } = (await sandbox.counters()).requests
    check('Requests for two reads each', { stock, notices }, { stock: 2, notices: 2 })

    const own = newSandbox('The shop')
    const shop = await openShop('/', { ...customer, sandbox: own })
    const shownPrice = (): number => Number(shop.text('article .price').replace(/[^\d.]/g, ''))
    const full = shownPrice()
    const order = await unpaidOrder(shop)
    await shop.go('/privacy')
    await own.settings({ discount: 50 })
    await shop.go('/')
    check('The shop’s price after it was halved', shownPrice(), full / 2)
    check('Reads of its notice, for two visits', (await own.requests('notices')).length, 2)

    shop.click('Add to cart: Storm jacket')
    await own.faults({ products: down })
    await shop.go('/cart')
    const checkout = shop.control('Go to checkout')
    check('One can order at a saved price', !!checkout && checkout.ariaDisabled !== 'true', false)
    await own.faults({ products: {} })

    const lasting = { url: '/lab/version', query: { cacheControl: 'private, max-age=60' } }
    await shop.call(lasting)
    await shop.go('/orders')
    await shop.press('Sign out')
    await shop.press('Use this account: Club member')
    check('The next customer sees the first one’s order', shop.text().includes(order), false)
    check(
      'They get what was cached for the first',
      (await shop.call(lasting)).source === 'cache',
      false,
    )
  },
})
