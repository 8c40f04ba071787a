import { withEnvelope } from '@seawall/interceptors'
import { demonstrate, failureOf, statusesOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'Two calls fail: one on a route of the shop, and one on an old route that answers 200 to everything.',
  unprotected: 'The client has no envelope interceptor, so it believes the status.',
  shows: ['packages/interceptors/src/shaping/with-envelope.ts#withEnvelope'],

  async run({ sandbox, isProtected, check, text }) {
    const api = sandbox.client({ interceptors: isProtected ? [withEnvelope()] : [] })

    const modern = await failureOf(api.get('/products/kite'))
    const legacy = await failureOf(api.get('/lab/legacy'))

    check('The statuses on the wire', statusesOf(await sandbox.requests()), [404, 200])
    check('The error from the shop’s route', modern?.code, 'NOT_FOUND')
    check('The error from the old route', legacy?.code, 'COUPON_EXPIRED')
    check('Its message', legacy?.message, 'This coupon has expired.')
    text('The old route’s body', await sandbox.plain.get('/lab/legacy'))
  },
})
