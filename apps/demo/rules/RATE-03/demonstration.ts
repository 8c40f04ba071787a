import type { ApiClient } from '@seawall/api-client'
import { demoApiKeys, headerNames, type LimitStatus } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { burst } from '../parts/burst.ts'

export default demonstrate({
  summary:
    'With tight limits on, bursts come from a visitor, two users of one tenant and two API keys, and go to a write, a costly route and a slow one. The three widest limits are then met one by one, with the narrower ones off.',
  unprotected: 'The limits stay so wide that no burst meets one.',
  shows: ['apps/demo-api/src/limits/layers.ts#rules'],

  async run({ newSandbox, isProtected, check, table }) {
    /** A client with fresh limits, and one for each signed-in guest. */
    async function tight(title: string, ...slots: number[]): Promise<[ApiClient, ...ApiClient[]]> {
      const sandbox = newSandbox(title)
      const guests = await Promise.all(slots.map(sandbox.guest))
      await sandbox.settings({ limits: isProtected ? 'tight' : 'normal' })
      const as = (token: string): ApiClient =>
        sandbox.client({ headers: { authorization: `Bearer ${token}` } })
      return [sandbox.plain, ...guests.map(({ accessToken }) => as(accessToken))]
    }
    const withKey = (key: string): object => ({ headers: { [headerNames.apiKey]: key } })
    const stop = (admitted: number, limit: string, slowed = 0): object => ({
      admitted,
      slowed,
      refusedBy: [limit],
    })

    const [visitor] = await tight('A visitor and a new key')
    check(
      'A visitor is slowed after 8, and refused after 10',
      await burst(visitor, 11),
      stop(10, 'visitor', 2),
    )
    check(
      'A new key beside them is counted apart, and gets 3',
      await burst(visitor, 4, withKey(demoApiKeys.new)),
      stop(3, 'new-key'),
    )
    const [integration] = await tight('An established key')
    check(
      'An established key gets 20',
      await burst(integration, 21, withKey(demoApiKeys.established)),
      stop(20, 'api-key', 12),
    )

    const [, first, second] = await tight('One tenant', 1, 2)
    check('A user gets 12', await burst(first!, 13), stop(12, 'user', 4))
    check(
      'The next gets what their tenant has left of 16',
      await burst(second!, 5),
      stop(4, 'tenant'),
    )

    const [api] = await tight('Writes and a costly route')
    check('Writes get 5', await burst(api, 6, { method: 'POST' }), stop(5, 'write'))
    check('A costly route gets 2', await burst(api, 3, { url: '/lab/costly' }), stop(2, 'route'))
    const [slow] = await tight('Slow work')
    check(
      'Only 2 may run at once',
      await burst(slow, 3, { url: '/lab/work?ms=600' }),
      stop(2, 'concurrency'),
    )

    const layers = await api.get<LimitStatus[]>('/limits')
    table(
      'The layers after 5 writes and 2 costly calls',
      layers.map(({ scope, limit, remaining, window }) => ({
        scope,
        limit,
        remaining,
        seconds: window / 1000,
      })),
    )

    for (const [tightLimit, limit] of [
      ['quota', 60],
      ['address', 80],
      ['total', 100],
    ] as const) {
      const alone = newSandbox(`Only the limit “${tightLimit}”`)
      await alone.settings({ limits: isProtected ? 'tight' : 'normal', tightLimit })
      check(
        `By itself, “${tightLimit}” allows ${limit}`,
        await burst(alone.plain, limit + 1),
        stop(limit, tightLimit),
      )
    }
  },
})
