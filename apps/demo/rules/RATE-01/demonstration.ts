import type { Step } from '@seawall/demo-api/contract'
import { withRetry } from '@seawall/interceptors'
import { atLeast, demonstrate, endOf, gapsOf } from '../runner/index.ts'

const signals: Record<string, Step> = {
  '429 with Retry-After': { status: 429, headers: { 'retry-after': '1' } },
  '429 with RateLimit': { status: 429, headers: { ratelimit: '"user";r=0;t=1' } },
  '503 with Retry-After': { status: 503, headers: { 'retry-after': '1' } },
  '403 with none remaining': {
    status: 403,
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
  },
}

export default demonstrate({
  summary:
    'Four servers ask for a pause of one second, each in its own way. A fifth answers a plain 403. The shop’s own client is then told to wait three seconds, which pass on its clock.',
  unprotected: 'The caller tries again at once.',
  shows: ['packages/api-client/src/errors/retry-after.ts#readRetryAfter'],

  async run({ newSandbox, isProtected, openShop, check }) {
    /** The ms between the requests that the server got. */
    async function pausesAfter(title: string, step: Step): Promise<number[]> {
      const sandbox = newSandbox(title)
      await sandbox.script('lab', step)
      const api = sandbox.client({ interceptors: isProtected ? [withRetry()] : [] })
      const call = (): Promise<unknown> => api.get('/lab/echo', { query: { status: step.status } })
      await endOf(isProtected ? call() : call().catch(call))
      return gapsOf(await sandbox.requests())
    }

    const pauses = await Promise.all(Object.entries(signals).map((entry) => pausesAfter(...entry)))
    for (const [index, title] of Object.keys(signals).entries())
      check(`Ms of quiet after a ${title}`, pauses[index], [atLeast(990)])
    check('Repeats of a plain 403', (await pausesAfter('A plain 403', { status: 403 })).length, 0)

    const own = newSandbox('The shop')
    const sentAt: number[] = []
    const shop = await openShop('/privacy', {
      sandbox: own,
      proxy({ url }) {
        if (url.pathname.endsWith('/echo')) sentAt.push(shop.window.Date.now())
      },
    })
    await own.script('lab', { status: 429, headers: { 'retry-after': '3' } })
    await shop.call({ url: '/lab/echo' })
    check(
      'Ms of quiet from the shop’s client',
      Number(sentAt[1]) - Number(sentAt[0]),
      atLeast(2990),
    )
  },
})
