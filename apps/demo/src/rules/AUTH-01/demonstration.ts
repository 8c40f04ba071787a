import { withAuth } from '@seawall/interceptors'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  story: 'A guest signs in, the server expires their token, and the app asks for their profile.',
  unprotected: 'The client sends the token, but has no way to refresh it.',
  shows: ['packages/interceptors/src/auth/with-auth.ts#withAuth'],

  async run({ sandbox, isProtected, check }) {
    const session = await sandbox.signIn()
    const source = isProtected ? session : { getToken: () => session.tokens?.accessToken }
    const api = sandbox.client({ interceptors: [withAuth(source)] })

    await sandbox.plain.post('/storm/expire-token')
    const end = await endOf(api.get('/users/me'))

    const [, ...seen] = await sandbox.requests()
    const tokens = new Set(seen.flatMap(({ headers }) => headers.authorization ?? []))
    check('What the caller got', end, 'ok')
    check(
      'What the server saw',
      seen.map(({ url, status }) => `${url} ${status}`),
      ['/api/users/me 401', '/api/auth/refresh 200', '/api/users/me 200'],
    )
    check('Different tokens that were sent', tokens.size, 2)
  },
})
