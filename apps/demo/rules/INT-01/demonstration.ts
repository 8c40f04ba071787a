import type { User } from '@seawall/demo-api/contract'
import { demonstrate, matching } from '../runner/index.ts'
import { customer, switchAccount } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The shop’s client asks “who am I?”. Then another customer signs in, and the same client asks again.',
  unprotected:
    'A proxy keeps sending the first token that it saw, as a client would that copied it once.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/auth/with-auth.ts#withAuth',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    let firstToken: string | null = null
    const shop = await openShop('/', {
      ...customer,
      proxy({ headers }) {
        firstToken ??= headers.get('authorization')
        if (!isProtected && firstToken) headers.set('authorization', firstToken)
      },
    })
    const whoAmI = async (): Promise<unknown> =>
      (await shop.call<User>({ url: '/users/me' })).data?.name

    check('The first answer', await whoAmI(), 'Demo customer')
    await switchAccount(shop, 'Club member')
    check('After the change of account', await whoAmI(), 'Club member')

    const bearer = matching(/^Bearer /, 'a bearer token')
    const sent = (await sandbox.requests('users')).map(({ headers }) => headers.authorization)
    check('The Authorization headers, as fingerprints', sent, [bearer, bearer])
  },
})
