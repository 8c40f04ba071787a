import { headerNames } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'
import { productPage } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'Another library sets a header on the shop’s global axios object. A customer then signs in and opens their orders, and four more pages. The client tells the server its time limit, so that we can see it.',
  unprotected: 'One more call is made, through the global axios object.',
  shows: ['apps/demo/src/api/client.ts#api'],

  async run({ isProtected, openShop, check }) {
    const shop = await openShop('/sign-in?next=/orders')
    const { axios } = await shop.inside()
    axios.defaults.headers.common['x-other-library'] = 'was here'

    const requests = await shop.requestsDuring(async () => {
      await shop.press('Use this account: Demo customer')
      if (!isProtected) await axios.get('/api/categories')
    })
    const browsing = await shop.requestsDuring(async () => {
      for (const path of ['/', productPage, '/files', '/support']) await shop.go(path)
    })
    const sent = (name: string): unknown[] => [
      ...new Set(requests.map(({ headers }) => headers[name])),
    ]
    const json = containing('application/json')

    check(
      'Where the calls went',
      requests.map(({ url }) => url.split('?')[0]),
      containing('/api/users/me/orders'),
    )
    check('Accept', sent('accept'), [json])
    check(
      'Content-Type, on the call that has a body',
      requests.find(({ method }) => method === 'POST')?.headers['content-type'],
      json,
    )
    check('The time limit of each, in ms', sent(headerNames.deadline), ['10000'])
    check('Headers from the global object', sent('x-other-library').filter(Boolean), [])
    const strays = browsing.filter(({ dependency, headers }) => {
      // A script element and a beacon are no calls of a client.
      if (dependency === 'vendor' || dependency === 'telemetry') return false
      const hasLimit = Number(headers[headerNames.deadline]) <= 10_000
      return !hasLimit || !!headers['x-other-library']
    })
    check(
      'Calls of the other pages with that header, or no such limit',
      strays.map(({ url }) => url),
      [],
    )
  },
})
