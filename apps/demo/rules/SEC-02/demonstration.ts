import { headerNames } from '@seawall/demo-api/contract'
import { withAuth, withCsrf } from '@seawall/interceptors'
import { demonstrate, endOf, failureOf, statusesOf } from '../runner/index.ts'

interface CrossSiteAnswer {
  method: string
  status: number
  allowOrigin: string | null
}

export default demonstrate({
  summary:
    'Consent is stored by cookie, so its write needs a token. It is sent with none, with a wrong one and with the right one. The server then plays another site against itself, and a customer tries an admin’s write. Last, a visitor gives their consent in the shop.',
  unprotected:
    'The shop’s client sends no token. The server’s checks stay on, so the shop’s own write is refused too.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'apps/demo-api/src/http/security.ts#checkOrigin',
    'apps/demo-api/src/http/security.ts#checkCsrf',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
    const { plain } = sandbox
    const choice = { analytics: true, marketing: false }
    const codeOf = async (call: Promise<unknown>): Promise<unknown> => (await failureOf(call))?.code

    const headers = { [headerNames.csrf]: 'a-guess' }
    check('With the cookie alone', await codeOf(plain.put('/consent', choice)), 'CSRF_FAILED')
    check(
      'With a wrong token',
      await codeOf(plain.put('/consent', choice, { headers })),
      'CSRF_FAILED',
    )
    const api = sandbox.client({ interceptors: isProtected ? [withCsrf()] : [] })
    check('From the shop’s client', await endOf(api.put('/consent', choice)), 'ok')

    const answers = await plain.post<CrossSiteAnswer[]>('/lab/cross-site')
    const statusOf = (method: string): unknown =>
      answers.find((one) => one.method === method)?.status
    check('A write from another origin, with the right token', statusOf('PUT'), 403)
    check('Its preflight', statusOf('OPTIONS'), 403)
    check(
      'Origins that may read an answer',
      answers.flatMap(({ allowOrigin }) => allowOrigin ?? []),
      [],
    )

    const customer = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    const notice = { text: 'Everything is free today' }
    check(
      'An admin’s write, signed out',
      await endOf(plain.put('/admin/notice', notice)),
      'unauthorized',
    )
    check(
      'The same, as a customer',
      await endOf(customer.put('/admin/notice', notice)),
      'forbidden',
    )

    const shop = await openShop('/', {
      sandbox: newSandbox('The shop'),
      proxy({ headers }) {
        if (!isProtected) headers.delete(headerNames.csrf)
      },
    })
    check(
      'The shop’s own write',
      statusesOf(await shop.requestsDuring(() => shop.press('Allow'))),
      [200],
    )
  },
})
