import type { User } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { demonstrate, matching } from '../runner/index.ts'

export default demonstrate({
  story:
    'One client asks “who am I?”. Then another guest signs in, and the same client asks again.',
  unprotected: 'The token is copied into the client’s headers when the client is made.',
  shows: ['packages/interceptors/src/auth/with-auth.ts#withAuth'],

  async run({ sandbox, isProtected, check }) {
    const session = await sandbox.signIn()
    const api = sandbox.client(
      isProtected
        ? { interceptors: [withAuth(session)] }
        : { headers: { authorization: `Bearer ${session.tokens?.accessToken}` } },
    )

    check('The first answer', (await api.get<User>('/users/me')).name, 'Guest 1')
    session.signIn(await sandbox.guest(2))
    check('After the change of account', (await api.get<User>('/users/me')).name, 'Guest 2')

    const sent = (await sandbox.requests('users')).map(({ headers }) => headers.authorization)
    const bearer = matching(/^Bearer /, 'a bearer token')
    check('The Authorization headers, as fingerprints', sent, [bearer, bearer])
  },
})
