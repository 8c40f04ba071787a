import { withRetry } from '@seawall/interceptors'
import { atLeast, demonstrate, gapsOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The catalogue fails five times in a row. The base is 40 ms, the cap 250 ms, and jitter is off so that the waits are exact. Then the shop’s own client fails once, and waits on its own clock.',
  unprotected: 'Each wait is as short as the first.',
  shows: ['apps/demo/src/api/client.ts#api', 'packages/resilience/src/policies/backoff.ts#backoff'],

  async run({ sandbox, newSandbox, isProtected, openShop, check, table }) {
    const waits: number[] = []
    const retry = withRetry({
      attempts: 6,
      base: 40,
      cap: isProtected ? 250 : 40,
      jitter: 'none',
      onEvent: (event) => event.type === 'retry' && waits.push(event.delay),
    })
    await sandbox.script('products', { status: 503, times: 5 })
    await sandbox.client({ interceptors: [retry] }).get('/products')

    const formula = [0, 1, 2, 3, 4].map((attempt) => Math.min(250, 40 * 2 ** attempt))
    const gaps = gapsOf(await sandbox.requests())
    table(
      'Waits, in ms',
      waits.map((wait, attempt) => ({ attempt, wait, 'gap at the server': gaps[attempt] })),
    )
    check('The waits that the client chose', waits, formula)
    // A timer may fire a millisecond early.
    check(
      'The gaps that the server saw',
      gaps,
      formula.map((wait) => atLeast(wait - 2)),
    )

    const own = newSandbox('The shop')
    const sentAt: number[] = []
    const shop = await openShop('/privacy', {
      sandbox: own,
      proxy({ url }) {
        if (url.pathname.endsWith('/echo')) sentAt.push(shop.window.Date.now())
      },
    })
    await own.script('lab', { status: 503 })
    await shop.call({ url: '/lab/echo' })
    check(
      'Ms before the shop’s retry: at least half of the default base',
      Number(sentAt[1]) - Number(sentAt[0]),
      atLeast(248),
    )
  },
})
