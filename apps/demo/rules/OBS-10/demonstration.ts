import { recommended, withAuth } from '@seawall/interceptors'
import { withFaults } from '@seawall/interceptors/testing'
import { demonstrate, endOf } from '../runner/index.ts'

const drills = [
  { name: 'Slow', fault: { delay: 100 }, ends: 'ok' },
  { name: 'Down', fault: { type: 503 }, ends: 'ok' },
  { name: 'Throttled', fault: { type: 429, headers: { 'retry-after': '0' } }, ends: 'ok' },
  { name: 'Expired token', fault: { type: 401 }, ends: 'ok' },
  { name: 'Blocked', fault: { type: 403 }, ends: 'forbidden' },
  { name: 'Offline', fault: { type: 'offline' }, ends: 'ok' },
] as const

export default demonstrate({
  summary:
    'This is such a test. One signed-in call meets each of six faults once. It should get through five of them, and report the block without trying again.',
  unprotected:
    'The client has lost its retry and its token refresh, as it might in a careless refactor. The test notices.',

  async run({ sandbox, isProtected, check }) {
    const session = await sandbox.signIn()
    for (const { name, fault, ends } of drills) {
      let struck = 0
      const storm = withFaults({ faults: [{ ...fault, times: 1 }], onFault: () => struck++ })
      const interceptors = isProtected
        ? recommended({ auth: session, perAttempt: [storm] })
        : [withAuth({ getToken: () => session.getToken() }), storm]
      const outcome = await endOf(sandbox.client({ interceptors }).get('/lab/private'))
      check(name, { struck, outcome }, { struck: 1, outcome: ends })
    }
    check('Token refreshes', (await sandbox.counters()).refreshes, 1)
  },
})
