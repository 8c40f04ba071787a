import { containing, demonstrate } from '../runner/index.ts'
import { customer, misroute } from '../sandbox/index.ts'

export default demonstrate({
  summary: 'A customer signs in, the server expires their token, and they open their orders.',
  unprotected: 'The refresh never reaches the server.',
  shows: [
    'apps/demo/src/api/client.ts#session',
    'packages/interceptors/src/auth/with-auth.ts#withAuth',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', {
      ...customer,
      proxy(request) {
        if (!isProtected && request.url.pathname.endsWith('/refresh')) misroute(request)
      },
    })
    await sandbox.plain.post('/storm/expire-token')
    const alerts = shop.record(() => shop.texts('[role=alert]'))

    const seen = await shop.requestsDuring(() => shop.go('/orders'))

    check(
      'What the server saw',
      seen.map(({ url, status }) => `${url.split('?')[0]} ${status}`),
      ['/api/users/me/orders 401', '/api/auth/refresh 200', '/api/users/me/orders 200'],
    )
    check(
      'Different tokens that were sent',
      new Set(seen.flatMap(({ headers }) => headers.authorization ?? [])).size,
      2,
    )
    check('The page', shop.text(), containing('You have no orders yet.'))
    check('Errors that the customer saw', alerts.flat(), [])
  },
})
