import type { Problem } from '@seawall/demo-api/contract'
import { withAuth, withErrorHandlers } from '@seawall/interceptors'
import { demonstrate } from '../runner/index.ts'
import { override } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    "A wrapped fetch adds a token and looks into each failed answer. It asks for a profile and for a missing product. Then the browser's own fetch asks for the profile. Last, the shop starts, and the run looks at its global.",
  unprotected: 'The wrapped fetch takes the place of the shop’s global one.',
  shows: ['packages/api-client/src/wrap-fetch/wrap-fetch.ts#wrapFetch'],

  async run({ sandbox, isProtected, openShop, check }) {
    const { headers } = sandbox
    const original = Reflect.get(window, 'fetch')
    const inspected: string[] = []
    const wrapped = sandbox.wrapFetch([
      withErrorHandlers({ default: ({ message }) => inspected.push(message) }),
      withAuth(await sandbox.signIn()),
    ])

    check(
      'The wrapped fetch has the token',
      (await wrapped('/api/users/me', { headers })).status,
      200,
    )

    const missing = await wrapped('/api/products/kite', { headers })
    check('It resolves on an error status, as fetch does', missing.status, 404)
    check('What the interceptor read in the body', inspected, ['There is no such product.'])
    check(
      'What the caller can still read',
      ((await missing.json()) as Problem).detail,
      inspected[0],
    )

    check('The global is the same function', Reflect.get(window, 'fetch') === original, true)
    check('The global has no token', (await sandbox.fetch('/users/me')).status, 401)

    let before: unknown
    const shop = await openShop('/', { prepare: (frame) => (before = Reflect.get(frame, 'fetch')) })
    if (!isProtected) override(shop.window, { fetch: wrapped })
    check('The shop has left its global alone', Reflect.get(shop.window, 'fetch') === before, true)
  },
})
