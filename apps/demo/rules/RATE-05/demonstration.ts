import type { Problem } from '@seawall/demo-api/contract'
import { between, containing, demonstrate, failureOf } from '../runner/index.ts'

export default demonstrate({
  summary: 'A costly route allows two calls in ten seconds, and gets three.',
  unprotected: 'A gateway keeps the limit in the server’s place, and refuses with a bare 429.',
  shows: ['apps/demo-api/src/limits/limits.ts#obey'],

  async run({ sandbox, isProtected, check, text }) {
    await sandbox.settings({ limits: isProtected ? 'tight' : 'normal' })
    for (const left of [1, 0]) {
      const { headers } = await sandbox.plain.request({ url: '/lab/costly' })
      check(
        `RateLimit, with ${left} left`,
        headers.get('ratelimit'),
        containing(`"route";r=${left}`),
      )
    }

    if (!isProtected) await sandbox.script('lab', { status: 429, body: {} })
    const error = await failureOf(sandbox.plain.get('/lab/costly'))
    text('The refusal', error?.data)
    check('Its kind', error?.kind, 'rate-limited')
    check('The reason', error?.message, 'The route limit of 2 requests is reached.')
    check('The scope', (error?.data as Problem | undefined)?.scope, 'route')
    check('The wait, in ms', error?.retryAfter, between(1000, 11_000))
  },
})
