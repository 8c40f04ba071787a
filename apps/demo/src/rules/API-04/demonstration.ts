import { sampleOrder, type Order, type Page } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  story:
    "A customer's orders are read from their nested path. Then awkward ids go into the same path, on a route that echoes what it received.",
  unprotected: 'The id is pasted into the URL as it is.',
  shows: ['packages/api-client/src/request/url.ts#buildUrl'],

  async run({ sandbox, isProtected, check }) {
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
  },
})
