import { sampleOrder, type Step } from '@seawall/demo-api/contract'
import { recommended, withRetry } from '@seawall/interceptors'
import { containing, demonstrate, endOf, statusesOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A read meets one kind of failure after another. Last, a keyed order times out while the server is still working on it. The shop’s own client then meets four of these answers.',
  unprotected: 'The client retries whatever fails.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/writes/repeatable.ts#isTransient',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shouldRetry = isProtected ? undefined : () => true

    async function isRetried(step: Step, timeout?: number): Promise<boolean> {
      let wasRetried = false
      const retry = withRetry({
        attempts: 2,
        base: 0,
        shouldRetry,
        onEvent: ({ type }) => (wasRetried ||= type === 'retry'),
      })
      // Many times over, because Chromium itself repeats a 408 on each connection that it has open.
      await sandbox.script('lab', { ...step, times: 20 })
      await endOf(sandbox.client({ interceptors: [retry] }).get('/lab/echo', { timeout }))
      return wasRetried
    }

    check('A broken connection is retried', await isRetried({ fault: 'cut' }), true)
    check('A timeout is retried', await isRetried({ fault: 'hang' }, 100), true)
    const retried: number[] = []
    for (const status of [400, 401, 403, 404, 408, 409, 422, 429, 500, 503])
      if (await isRetried({ status })) retried.push(status)
    check(
      'Retried, of 400, 401, 403, 404, 408, 409, 422, 429, 500 and 503',
      retried,
      [408, 429, 500, 503],
    )

    const retry = { attempts: 20, cap: 150, jitter: 'none' } as const
    const api = sandbox.client({
      interceptors: recommended({ auth: await sandbox.signIn(), retry }),
    })
    await sandbox.script('orders', { work: 1200 })
    check(
      'The slow order',
      await endOf(api.post('/orders', sampleOrder, { idempotencyKey: true, timeout: 300 })),
      'ok',
    )
    const answers = statusesOf(await sandbox.requests('orders')).map(
      (status) => `${status ?? 'none'}`,
    )
    check('Its answers, with “still running” among them', answers, containing('409'))

    const shop = await openShop('/privacy', { sandbox })
    const ends: Record<number, string> = {}
    for (const status of [400, 404, 500, 503]) {
      await sandbox.script('categories', { status })
      ends[status] = (await shop.call({ url: '/categories' })).end
    }
    check('How the shop’s call ends, after one such answer', ends, {
      400: 'validation',
      404: 'not-found',
      500: 'ok',
      503: 'ok',
    })
  },
})
