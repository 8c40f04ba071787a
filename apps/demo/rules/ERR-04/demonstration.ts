import { demonstrate, statusesOf } from '../runner/index.ts'
import { continueToReview, customer, reachAddress } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'An order is placed with a blank street and a postal code that is none. The shop stays live: correct it and place it again.',
  unprotected: 'The server’s 400 does not say which fields are wrong.',
  shows: [
    'apps/demo/src/features/checkout/AddressStep.vue',
    'apps/demo/src/features/checkout/CheckoutPage.vue#hasAddressErrors',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    await reachAddress(shop)
    shop.enter('Street', ' ')
    shop.enter('Postal code', '?')
    await continueToReview(shop)
    if (!isProtected) await sandbox.script('orders', { status: 400 })

    await shop.press('Place order')

    const marked = shop.findAll<HTMLInputElement>('[aria-invalid=true]')
    check('The answers to one press', statusesOf(await sandbox.requests('orders')), [400])
    check(
      'Fields that are marked',
      marked.map(({ labels }) => labels?.[0]?.textContent),
      ['Street', 'Postal code'],
    )
    check(
      'The messages that describe them',
      marked.map((field) => shop.text(`[id="${field.getAttribute('aria-describedby')}"]`)),
      ['Enter a street.', 'Enter a postal code, such as 12345.'],
    )
  },
})
