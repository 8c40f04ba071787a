import { containing, demonstrate } from '../runner/index.ts'

interface Echo {
  contentType: string
  body: unknown
}

export default demonstrate({
  summary:
    'A plain object goes to a route that sends back what it understood. The shop’s own client then does the same.',
  unprotected: 'The caller runs `JSON.stringify` itself, and forgets the content type.',
  shows: ['packages/api-client/src/request/body.ts#encodeBody'],

  async run({ sandbox, isProtected, openShop, check, text }) {
    const note = { text: '바다 & "sea"', qty: 2, isGift: false, tags: ['a', 'b'], coupon: null }
    const echo = await sandbox.plain.post<Echo>(
      '/lab/echo',
      isProtected ? note : JSON.stringify(note),
    )

    const [request] = await sandbox.requests()
    text('The answer, as the caller got it', echo)
    check('The content type that was sent', echo.contentType, containing('application/json'))
    check('The type that was asked for', request?.headers.accept, containing('application/json'))
    check('The data after the round trip', echo.body, note)

    const shop = await openShop('/privacy')
    const { data } = await shop.call<Echo>({ method: 'POST', url: '/lab/echo', body: note })
    check(
      'Through the shop’s client',
      [data?.contentType, data?.body],
      [containing('application/json'), note],
    )
  },
})
