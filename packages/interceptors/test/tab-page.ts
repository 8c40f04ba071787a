import { createClient } from '@seawall/api-client'
import { createSession, recommended } from '../src/index.ts'

const settings = new URLSearchParams(location.search)
const plain = createClient({ baseURL: '/api' })
const session = createSession({
  refresh: (current, { signal }) =>
    globalThis.freezes
      ? freeze()
      : plain.post('/refresh', { token: current?.refreshToken }, { signal }),
  revoke: () => plain.post('/revoke'),
  storage: settings.get('storage') ?? undefined,
  timeout: +(settings.get('timeout') ?? 10_000),
})

/** As in a tab that the browser has put to sleep: no timer of its own will end the refresh. */
function freeze() {
  for (let id = setTimeout(() => {}); id; id--) clearTimeout(id)
  globalThis.isFrozen = true
  return new Promise(() => {})
}

Object.assign(globalThis, {
  session,
  api: createClient({ baseURL: '/api', interceptors: recommended({ auth: session }) }),
  signIn: async (query) => session.signIn(await plain.post('/sign-in', {}, { query })),
})
