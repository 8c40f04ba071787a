import { withPolicy } from '@seawall/interceptors'
import { compose, retry, retryBudget, type RetryOptions } from '@seawall/resilience'
import { between, demonstrate, endOf } from '../runner/index.ts'
import { down } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The catalogue is down. One call runs out of attempts, and one out of time. A third goes through three layers that each try three times, and share a budget of two retries. Last, the shop’s own client meets the outage.',
  unprotected: 'The three layers have no common budget.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/resilience/src/policies/retry-budget.ts#retryBudget',
  ],

  async run({ sandbox, newSandbox, openShop, contrast, check }) {
    async function callThrough(
      layers: RetryOptions[],
      server = sandbox,
    ): Promise<{ requests: number; 'stopped by': string }> {
      let reason = ''
      const policies = layers.map((options) =>
        retry({
          base: 0,
          ...options,
          onEvent: (event) => event.type === 'give-up' && (reason = event.reason),
        }),
      )
      await server.faults({ products: { failRate: 1 } })
      await endOf(
        server.client({ interceptors: [withPolicy(compose(...policies))] }).get('/products'),
      )
      return { requests: (await server.requests()).length, 'stopped by': reason }
    }

    check('With three attempts', await callThrough([{ attempts: 3 }]), {
      requests: 3,
      'stopped by': 'attempts',
    })

    const timed = { attempts: 50, base: 100, jitter: 'none', maxElapsed: 500 } as const
    check('With 50 attempts, but 500 ms', await callThrough([timed], newSandbox('With 500 ms')), {
      requests: between(1, 3),
      'stopped by': 'elapsed',
    })

    const layered = await contrast('One click, through three layers', (server, hasRule) => {
      const budget = hasRule ? retryBudget({ capacity: 2 }) : undefined
      return callThrough([{ budget }, { budget }, { budget }], server)
    })
    check('With three layers', layered, { requests: 3, 'stopped by': 'budget' })

    const own = newSandbox('The shop')
    await own.faults({ categories: down })
    const shop = await openShop('/privacy', { sandbox: own })
    await shop.call({ url: '/categories' })
    check(
      'Requests from the shop’s client, for one call',
      (await own.requests('categories')).length,
      between(2, 4),
    )
  },
})
