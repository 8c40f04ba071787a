import { createSession, withCache } from '@seawall/interceptors'

declare module '@seawall/nuxt' {
  interface SeawallTypes {
    user: { name: string }
  }
}

// Runs for each request on the server, so every visitor has a session and a cache of their own.
export default defineSeawallConfig(({ plain }) => {
  const auth = createSession({
    refresh: () => plain.post('/shop/refresh'),
    revoke: () => plain.post('/shop/sign-out'),
  })
  return {
    auth,
    cache: withCache({ scope: auth.getSignInId }),
    guard: { signIn: '/sign-in' },
    client: { credentials: 'include' },
    forwardHeaders: ['Accept-Language'],
  }
})
