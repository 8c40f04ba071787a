import { containing, demonstrate, times } from '../runner/index.ts'
import { cartCount, customer, down, reachAddress } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A customer has a full cart, an address and an unfinished upload. First the sign-in service is merely down. Then the server ends the session, and three calls go out.',
  unprotected:
    'A gateway turns the refusal into an outage, so the shop never learns that the session has ended.',
  shows: ['apps/demo/src/shell/composables/useSessionEnd.ts#useSessionEnd'],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', customer)
    await reachAddress(shop)
    await shop.press('Dark theme')
    const theme = (): unknown => shop.window.document.documentElement.dataset.theme
    const chosen = theme()
    const unfinished = { version: 1, uploads: [['scan.pdf', '/api/uploads/tus/1']] }
    shop.window.localStorage.setItem('seawall:tus', JSON.stringify(unfinished))
    // From here on the address is in storage alone, as its store's code has not been loaded.
    await shop.load('/orders')

    await sandbox.plain.post('/storm/expire-token')
    await sandbox.faults({ auth: down })
    await shop.call({ url: '/users/me' })
    check('After an outage, which is no refusal', [shop.path, cartCount(shop)], ['/orders', '1'])

    if (isProtected) await sandbox.faults({ auth: {} })
    await shop.skip(10_000)
    await sandbox.plain.post('/storm/end-session')
    const calls = await times(3, (call) => shop.call({ url: '/lab/private', query: { call } }))
    await shop.settle()

    check(
      'The waiting calls',
      calls.map(({ end }) => end),
      ['unauthorized', 'unauthorized', 'unauthorized'],
    )
    check('The page', decodeURIComponent(shop.path), '/sign-in?next=/orders')
    check('It offers to sign out', !!shop.control('Sign out'), false)
    check('Items in the cart', cartCount(shop), '0')
    check(
      'What is still stored of the customer',
      shop.stored.match(/Harbour Road|Demo customer|scan\.pdf/g) ?? [],
      [],
    )
    await shop.go('/files')
    check(
      'Where a link to a protected page now leads',
      decodeURIComponent(shop.path),
      '/sign-in?next=/files',
    )
    await shop.load('/cart')
    check('The cart after a reload', shop.text(), containing('Your cart is empty.'))
    check('The theme, which is the browser’s and stays', theme(), chosen)
  },
})
