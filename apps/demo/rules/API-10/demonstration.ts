import { fetchTransport, type Transport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { recommended, withAuth } from '@seawall/interceptors'
import { demonstrate, failureOf, statusesOf } from '../runner/index.ts'

export default demonstrate({
  summary: 'The same five calls are made on fetch and on axios, and the results are compared.',
  unprotected: 'The retry is registered for axios alone.',
  shows: [
    'packages/api-client/src/transports/fetch.ts#fetchTransport',
    'packages/api-client/src/axios/transport.ts#axiosTransport',
  ],

  async run({ newSandbox, isProtected, check }) {
    async function callsOn(name: string, transport: Transport): Promise<Record<string, unknown>> {
      const sandbox = newSandbox(name)
      const auth = await sandbox.signIn()
      const api = sandbox.client({
        transport,
        interceptors: isProtected || name === 'axios' ? recommended({ auth }) : [withAuth(auth)],
      })

      const echo = await api.post('/lab/echo', { qty: 2 }, { query: { tag: ['a b', 'c&d'] } })
      const empty = await api.put('/wishlist/stove')
      const missing = await failureOf(api.get('/products/kite'))
      await sandbox.script('config', { fault: 'html' })
      const portal = await failureOf(api.get('/config'))
      await sandbox.script('users', { status: 503 }, { fault: 'expire' })
      await failureOf(api.get('/users/me'))

      return {
        'Query and body': echo,
        'An empty answer': empty,
        'A 404': [missing?.kind, missing?.status, missing?.code, missing?.message],
        'An HTML page in place of JSON': portal?.kind,
        'A retry, and then a refresh': statusesOf(await sandbox.requests('users')),
      }
    }

    const onFetch = await callsOn('fetch', fetchTransport())
    const onAxios = await callsOn('axios', axiosTransport())
    for (const name in onFetch) check(`${name}: axios, against fetch`, onAxios[name], onFetch[name])
    check('The interceptors did run', onAxios['A retry, and then a refresh'], [503, 401, 200])
  },
})
