import { createSession, withCache } from '@seawall/interceptors'

// Runs for each request on the server, so every visitor has a session and a cache of their own.
export default defineSeawallConfig(({ plain }) => {
  const auth = createSession({ refresh: () => plain.post('/shop/refresh') })
  return { auth, cache: withCache({ scope: auth.getSignInId }) }
})
