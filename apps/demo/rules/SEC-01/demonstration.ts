import type { Product } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'
import { continueToReview, customer, productPage, widget } from '../sandbox/index.ts'

const markup = '<u>Storm</u> jacket'

export default demonstrate({
  summary:
    'The server sends a review with a script, event handlers and a `javascript:` link, and markup as a product’s name and as the shop’s notice. A customer writes markup to support, and into an order.',
  unprotected:
    'The review is parsed as `v-html` would parse it. That happens in an inert document and with the handlers renamed, so nothing runs even then.',
  shows: [
    'apps/demo/src/features/product/SafeHtml.vue',
    'apps/demo/src/features/product/ReviewsWidget.vue',
  ],

  async run({ sandbox, isProtected, openShop, check, text }) {
    const jacket = await sandbox.plain.get<Product>('/products/storm-jacket')
    const { html } = await sandbox.plain.get<{ html: string }>('/lab/markup')
    const items = [{ ...jacket, name: markup, description: markup }]
    await sandbox.script('products', { status: 200, body: { items, total: 1 }, times: 10 })
    await sandbox.script('reviews', {
      status: 200,
      body: [{ id: '1', rating: 5, html, createdAt: jacket.addedAt }],
    })
    await sandbox.script('notices', { status: 200, body: { text: markup }, times: 5 })
    const shop = await openShop(productPage, customer)

    const unsafe = (): HTMLElement =>
      new DOMParser().parseFromString(html.replace(/ (on\w+=)/g, ' disarmed-$1'), 'text/html').body
    const review = isProtected ? shop.find(`${widget('Reviews')} li > :last-child`) : unsafe()
    const elements = [...(review?.querySelectorAll('*') ?? [])]
    text('What is left of the review', review?.innerHTML ?? '')
    check(
      'The review’s elements',
      elements.map(({ localName }) => localName),
      ['p', 'strong'],
    )
    check(
      'Their attributes',
      elements.flatMap((element) => element.getAttributeNames()),
      [],
    )
    check('Its code ran', 'markupRan' in shop.window, false)

    const underlined = shop.record(() => shop.findAll('u').length)
    check('The product’s name', shop.text('h1'), markup)
    await shop.press('Add to cart')
    await shop.go('/')
    await shop.go('/support')
    shop.enter('Email address', 'guest@example.com')
    shop.enter('Message', markup)
    await shop.press('Send message')
    await shop.waitFor(() => shop.text('.messages').includes('Delivered'))
    check('The message', shop.text('.messages'), containing(markup))
    await shop.go('/cart')
    await shop.go('/checkout')
    for (const label of ['Full name', 'Street', 'City', 'Postal code', 'Delivery note'])
      shop.enter(label, markup)
    await continueToReview(shop)
    check('The order’s details', shop.text('main form'), containing(markup))
    check('Elements that the text made, on any of these pages', Math.max(...underlined), 0)
  },
})
