import { demonstrate, times } from '../runner/index.ts'
import { customer, removeTabContact } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The shop is open in two frames, which are to each other as two tabs are. The token expires, and each makes ten calls at the same moment.',
  unprotected: 'The tabs have no lock and no channel between them.',
  shows: [
    'apps/demo/src/api/client.ts#session',
    'packages/interceptors/src/auth/with-auth.ts#withAuth',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const prepare = isProtected ? undefined : removeTabContact
    const tabs = [
      await openShop('/orders', { ...customer, prepare, title: 'The first tab' }),
      await openShop('/orders', { prepare, title: 'The second tab' }),
    ]
    await Promise.all(tabs.map((tab) => tab.inside()))
    const before = await sandbox.counters()
    await sandbox.script('auth', { delay: 200 })
    await sandbox.plain.post('/storm/expire-token')

    const calls = await times(20, (call) =>
      tabs[call % 2]!.call({ url: '/lab/private', query: { call } }),
    )

    check('Refreshes', (await sandbox.counters()).refreshAttempts - before.refreshAttempts, 1)
    check('Calls that failed', calls.filter(({ end }) => end !== 'ok').length, 0)
    check(
      'The page in each tab',
      tabs.map(({ path }) => path),
      ['/orders', '/orders'],
    )
  },
})
