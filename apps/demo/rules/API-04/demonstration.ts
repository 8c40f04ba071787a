import { sampleOrder, type Order, type Page } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { containing, demonstrate, endOf } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    "A customer's orders are read from their nested path. Then awkward ids go into the same path, on a route that echoes what it received. Last, the shop is opened on its orders, and on an order with such an id.",
  unprotected: 'The id is pasted into the URL as it is.',
  shows: [
    'apps/demo/src/features/orders/composables/useOrders.ts#useOrders',
    'packages/api-client/src/request/url.ts#buildUrl',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
    const guest = await sandbox.guest()
    const api = sandbox.client({ interceptors: [withAuth({ getToken: () => guest.accessToken })] })
    const ordersOf = <Data>(id: string, root = ''): Promise<Data> =>
      isProtected
        ? api.get<Data>(`${root}/users/{id}/orders`, { path: { id } })
        : api.get<Data>(`${root}/users/${id}/orders`)

    const order = await api.post<Order>('/orders', sampleOrder)
    const { items } = await ordersOf<Page<Order>>(guest.user.id)
    check(
      'The list at /users/{id}/orders',
      items.map(({ id }) => id),
      [order.id],
    )

    const urlFor = async (id: string): Promise<string> =>
      (await ordersOf<{ url: string }>(id, '/lab/echo')).url.replace('/api/lab/echo', '')
    check('The id “a/b”', await urlFor('a/b'), '/users/a%2Fb/orders')
    check('The id “7?all=1#”', await urlFor('7?all=1#'), '/users/7%3Fall%3D1%23/orders')
    check('The id “..” is refused before it is sent', await endOf(urlFor('..')), 'setup')

    const shop = await openShop('/privacy', { ...customer, sandbox: newSandbox('The shop') })
    const requests = await shop.requestsDuring(async () => {
      await shop.go('/orders')
      await shop.go(`/orders/${encodeURIComponent('a/b?c')}`)
    })
    const paths = requests.map(({ url }) => url.split('?')[0])
    check('The shop’s list', paths, containing('/api/users/me/orders'))
    check('The shop’s order “a/b?c”', paths, containing('/api/orders/a%2Fb%3Fc'))
  },
})
