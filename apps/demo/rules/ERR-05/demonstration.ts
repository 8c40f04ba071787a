import { containing, demonstrate, statusesOf } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A customer opens an order that does not exist, a product that does not, and the admin page. Then the order and the admin page meet a server that fails.',
  unprotected: 'A gateway answers 400 for every refusal, so nothing tells a 403 from a 404.',
  shows: ['apps/demo/src/features/admin/AdminPage.vue', 'apps/demo/src/api/entity-not-found.ts'],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', customer)
    if (!isProtected)
      for (const name of ['admin', 'orders'] as const)
        await sandbox.script(name, { status: 400, times: 5 })

    await shop.go('/orders/SW-404')
    check(
      'The missing order is named',
      shop.text(),
      containing('You have no order with the reference SW-404.'),
    )
    check('Offers to try again', !!shop.control('Try again'), false)

    await shop.go('/products/kite')
    check('The missing product', shop.text('h1'), 'Product not found')

    await shop.go('/admin')
    check(
      'The server’s answer to the admin page',
      statusesOf(await sandbox.requests('admin')),
      [403],
    )
    check('The page after it', shop.text('h1'), 'Access denied')
    check('The admin’s form is there', !!shop.control('Publish'), false)

    for (const [name, path] of [
      ['orders', '/orders/SW-404'],
      ['admin', '/admin'],
    ] as const) {
      await sandbox.script(name, { status: 500, times: 10 })
      await shop.load(path)
      check(`A 500 is neither: ${path}`, shop.text('[role=alert]'), containing('Could not load'))
    }
  },
})
