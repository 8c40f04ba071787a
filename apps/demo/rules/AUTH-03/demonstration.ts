import type { SignedIn } from '@seawall/demo-api/contract'
import type { ApiClient } from '@seawall/api-client'
import { withAuth } from '@seawall/interceptors'
import { retry } from '@seawall/resilience'
import { demonstrate, endOf, statusesOf } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A misconfigured route answers 401 to every token. Then the session is ended, so the refresh gets a 401 too, on the very client that refreshes after a 401. The shop’s own client then meets both.',
  unprotected: 'Refresh and replay run in a loop, which this page stops after five rounds.',
  shows: [
    'apps/demo/src/api/client.ts#session',
    'packages/interceptors/src/auth/with-auth.ts#withAuth',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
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

    const own = newSandbox('The shop')
    const shop = await openShop('/privacy', { ...customer, sandbox: own })
    await own.script('users', { status: 401, times: 2 })
    await shop.go('/orders')
    check(
      'The shop’s requests to a broken route',
      statusesOf(await own.requests('users')),
      [401, 401],
    )
    await own.plain.post('/storm/end-session')
    const last = await shop.requestsDuring(() => shop.call({ url: '/lab/private' }))
    check(
      'After its session’s end',
      last.map(({ dependency, status }) => `${dependency} ${status}`),
      ['lab 401', 'auth 401'],
    )
  },
})
