import type { ApiClient } from '@seawall/api-client'
import type { SignedIn } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { retry } from '@seawall/resilience'
import { demonstrate, endOf, statusesOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'A misconfigured route answers 401 to every token. Then the session is ended, so the refresh gets a 401 too, on the very client that refreshes after a 401.',
  unprotected: 'Refresh and replay run in a loop, which this page stops after five rounds.',
  shows: ['packages/interceptors/src/auth/with-auth.ts#withAuth'],

  async run({ sandbox, isProtected, check }) {
    const session = await sandbox.signIn({ refresh: () => api.post<SignedIn>('/auth/refresh') })
    const loop = retry({ attempts: isProtected ? 1 : 5, base: 0 })
    const api: ApiClient = sandbox.client({ interceptors: [withAuth(session)] })

    await sandbox.script('lab', { status: 401, times: 20 })
    check(
      'The call to the broken route',
      await endOf(loop.run(() => api.get('/lab/private'))),
      'unauthorized',
    )
    check('Its requests', statusesOf(await sandbox.requests('lab')), [401, 401])
    check('Refreshes', (await sandbox.counters()).refreshAttempts, 1)

    await sandbox.plain.post('/storm/end-session')
    check('The call after the session’s end', await endOf(api.get('/users/me')), 'unauthorized')
    const [, ...refreshes] = await sandbox.requests('auth')
    check('The answers to all refreshes', statusesOf(refreshes), [200, 401])
  },
})
