import type { Page, Product, ReceivedRequest } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { customer, removeCancelling, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The customer chooses footwear, whose answer is slow, and then bags. Nothing can be cancelled in this shop, so the first answer does arrive, after the second. Then a slow read of an unpaid order ends after its payment.',
  unprotected:
    'A proxy answers the second request as it does the first, so the page ends up with the older list.',
  shows: [
    'apps/demo/src/features/catalogue/composables/useCatalogue.ts#useCatalogue',
    'packages/store-kit/src/async/loader.ts#Loader',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/', {
      ...customer,
      prepare: removeCancelling,
      proxy({ url }) {
        if (!isProtected && url.searchParams.has('category'))
          url.searchParams.set('category', 'footwear')
      },
    })
    await sandbox.script('products', { delay: 700 })

    const [slow, quick] = await shop.requestsDuring(async () => {
      shop.enter('Footwear')
      await until(async () => (await sandbox.requests('products')).length > 1)
      await shop.fill('Bags')
    })

    const endOfRequest = (request?: ReceivedRequest): number =>
      Number(request?.at) + Number(request?.duration)
    const bags = await sandbox.plain.get<Page<Product>>('/products', {
      query: { category: 'bags' },
    })
    check('The first request was answered last', endOfRequest(slow) > endOfRequest(quick), true)
    check(
      'What the page shows',
      shop.texts('article h2'),
      bags.items.map(({ name }) => name),
    )

    const id = await unpaidOrder(shop)
    const { data: unpaid } = await shop.call({ url: `/orders/${id}` })
    await shop.go(`/orders/${id}`)
    await until(async () => (await sandbox.requests('orders')).at(-1)?.url.endsWith('/events'))
    await sandbox.script('orders', { status: 200, body: unpaid, delay: 500 })
    const notices = shop.record(() => shop.text('main .notice strong'))
    shop.window.dispatchEvent(new shop.window.Event('focus'))
    await shop.press('Pay now')
    const paid = 'Thank you. Your order is paid.'
    check('What the order says from its payment on', notices.slice(notices.indexOf(paid)), [paid])
  },
})
