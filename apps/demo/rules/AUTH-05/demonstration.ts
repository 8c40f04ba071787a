import { withAuth } from '@seawall/interceptors'
import { between, containing, demonstrate, endOf } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A guest signs in. The page then looks for both tokens wherever a script can look, and tries the access token outside its scope. Then a customer signs in to the shop, and the run searches its storage too.',
  unprotected: 'The session keeps its tokens in `sessionStorage`.',
  shows: ['apps/demo/src/api/client.ts#session', 'apps/demo-api/src/auth/routes.ts#cookieOptions'],

  async run({ sandbox, newSandbox, isProtected, openShop, check, text }) {
    const guest = await sandbox.guest()
    const session = sandbox.session({ storage: isProtected ? 'memory' : 'session' })
    session.signIn(guest)
    const api = sandbox.client({ interceptors: [withAuth(session)] })

    check(
      'Minutes that the token lasts',
      Math.round((guest.expiresAt - Date.now()) / 60_000),
      between(1, 15),
    )
    check('Its scopes', guest.scopes, ['shop'])
    check('A call outside them', await endOf(api.get('/admin/summary')), 'forbidden')

    const places = { localStorage, sessionStorage, cookies: document.cookie }
    const holders = Object.entries(places).filter(([, kept]) =>
      JSON.stringify(kept).includes(guest.accessToken),
    )
    check(
      'Where a script finds it',
      holders.map(([name]) => name),
      [],
    )

    const [signIn] = await sandbox.requests('auth')
    const cookie = signIn?.cookiesSet?.find((line) => line.includes('Path=/api/auth')) ?? ''
    const attributes = cookie.split('; ')
    text('The refresh cookie, without its value', cookie)
    check(
      'Refresh tokens in the answer’s body',
      Object.keys(guest).filter((key) => /refresh/i.test(key)),
      [],
    )
    check('The cookie is hidden from scripts', attributes.includes('HttpOnly'), true)
    check('It stays on this site', cookie.match(/SameSite=\w+/)?.[0], containing('Strict'))
    check(
      'It is Secure if this page is on HTTPS',
      attributes.includes('Secure'),
      location.protocol === 'https:',
    )
    check('It alone renews the session', await session.refresh(), true)

    let token = ''
    const shop = await openShop('/orders', {
      ...customer,
      sandbox: newSandbox('The shop'),
      proxy({ headers }) {
        token = headers.get('authorization')?.replace('Bearer ', '') ?? token
      },
    })
    check('The shop has sent a token', token.length > 0, true)
    check(
      'It is in the shop’s storage or cookies',
      (shop.stored + document.cookie).includes(token),
      false,
    )
  },
})
