import type { SignedIn } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { demonstrate, endOf, times } from '../runner/index.ts'

export default demonstrate({
  story:
    'The token expires, and two tabs make 25 calls each at the same moment. Each tab is a session of its own, and they talk as real tabs do: through a Web Lock and a BroadcastChannel.',
  unprotected: 'Each call that meets a 401 makes a refresh of its own.',
  shows: [
    'packages/interceptors/src/auth/with-auth.ts#withAuth',
    'packages/interceptors/src/auth/session/tab-lock.ts#tabLock',
  ],

  async run({ contrast, until, check }) {
    const seen = await contrast('50 calls with an expired token', async (sandbox, hasRule) => {
      const tabs = [sandbox.session(), await sandbox.signIn()]
      await until(() => tabs.every(({ tokens }) => tokens))
      const clients = tabs.map((session) => sandbox.client({ interceptors: [withAuth(session)] }))

      const getWith = (url: string, token?: string): Promise<unknown> =>
        sandbox.plain.get(url, { headers: { authorization: `Bearer ${token}` } })
      const getAlone = (url: string): Promise<unknown> =>
        getWith(url, tabs[0]?.tokens?.accessToken).catch(async () =>
          getWith(url, (await sandbox.plain.post<SignedIn>('/auth/refresh')).accessToken),
        )

      await sandbox.plain.post('/storm/expire-token')
      const ends = await times(50, (index) => {
        const url = `/lab/private?call=${index}`
        return endOf(hasRule ? clients[index % 2]!.get(url) : getAlone(url))
      })

      const { refreshAttempts, refreshes } = await sandbox.counters()
      return {
        refreshes: refreshAttempts,
        'refreshes refused': refreshAttempts - refreshes,
        'calls that failed': ends.filter((end) => end !== 'ok').length,
      }
    })

    check('Refreshes', seen.refreshes, 1)
    check('Calls that failed', seen['calls that failed'], 0)
  },
})
