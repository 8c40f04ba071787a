import { withBreaker } from '@seawall/interceptors'
import { atMost, demonstrate, endOf, times } from '../runner/index.ts'
import { down } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The catalogue goes down, and later comes back. A classic circuit breaker opens after three failures in a row, and stays open for up to ten seconds, which pass on a simulated clock. The shop’s own client then meets an outage that lasts, on the defaults.',
  unprotected: 'There is no circuit breaker.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/resilience/src/policies/circuit-breaker.ts#circuitBreaker',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
    let now = 0
    const clock = { now: () => now, setTimer: () => () => undefined }
    const breaker = withBreaker({ failures: 3, openFor: 10_000, clock })
    const api = sandbox.client({ interceptors: isProtected ? [breaker] : [] })

    /** Makes calls together, and tells how they ended and what state they left. */
    async function calls(count: number): Promise<object> {
      const ends = await times(count, (index) =>
        endOf(api.get('/products', { query: { page: index + 1 } })),
      )
      const [circuit] = breaker.circuits.values()
      return { ends, breaker: circuit?.state }
    }
    const refused = ['unavailable', 'unavailable']

    await sandbox.faults({ products: { failRate: 1 } })
    check('Two failures', await calls(2), { ends: ['server', 'server'], breaker: 'closed' })
    check('The third', await calls(1), { ends: ['server'], breaker: 'open' })
    check('Calls now fail at once', await calls(2), { ends: refused, breaker: 'open' })

    now += 10_000
    check('One probe, which fails', await calls(3), {
      ends: ['server', ...refused],
      breaker: 'open',
    })

    await sandbox.faults({ products: {} })
    now += 10_000
    check('One probe, which succeeds', await calls(3), {
      ends: ['ok', ...refused],
      breaker: 'closed',
    })
    check('Traffic resumes', await calls(2), { ends: ['ok', 'ok'], breaker: 'closed' })
    check('Requests for these 13 calls', (await sandbox.requests()).length, 7)

    const own = newSandbox('The shop')
    const shop = await openShop('/privacy', { sandbox: own })
    const read = async (page = 0): Promise<string> =>
      (await shop.call({ url: '/categories', query: { page } })).end
    await own.faults({ categories: down })
    let rounds = 0
    while (rounds < 4 && !(await times(10, read)).includes('unavailable')) rounds++
    check('Rounds of ten reads by the shop before some fail unsent', rounds, atMost(2))
    await own.faults({ categories: {} })
    await shop.skip(12_000)
    check('Its call once the service is back', await read(), 'ok')
  },
})
