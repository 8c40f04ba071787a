import { createSession } from '@seawall/interceptors'
import appsOwn from '../../../app/seawall.config'

const tokensInBody = defineSeawallConfig(({ plain }) => ({
  auth: createSession({
    storage: useCookieStorage(),
    refresh: async (tokens) =>
      tokens ? plain.post('/token', { refreshToken: tokens.refreshToken }) : null,
  }),
  guard: { signIn: '/sign-in' },
}))

const sanctum = defineSeawallConfig(({ plain }) => ({
  auth: createSession({
    refresh: async () => ({ user: await plain.get('/user') }),
    revoke: () => plain.post('/logout'),
  }),
  csrf: { refresh: () => plain.get('/csrf-cookie') },
  client: { credentials: 'include' },
  guard: { signIn: '/sign-in' },
}))

/** One build serves each kind, by NUXT_PUBLIC_SESSION_KIND. */
export default defineSeawallConfig((context) => {
  const { sessionKind } = useRuntimeConfig().public
  return ({ tokensInBody, sanctum }[sessionKind] ?? appsOwn)(context)
})
