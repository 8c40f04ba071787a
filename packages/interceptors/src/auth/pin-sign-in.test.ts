import { createClient, pinSignIn } from '@seawall/api-client'
import { expect, it } from 'vitest'
import { createSession, recommended } from '../index.ts'

it('sends under the sign-in of the moment it was pinned, and under no later one', async () => {
  const sent = []
  const session = createSession({ refresh: async () => ({ accessToken: 'first, renewed' }) })
  const api = createClient({
    baseURL: 'http://127.0.0.1',
    interceptors: recommended({ auth: session }),
    async transport({ url, headers }) {
      sent.push(headers.authorization)
      return { status: 200, headers: new Headers(), data: null, url }
    },
  })
  session.signIn({ accessToken: 'first' })
  const pinned = pinSignIn(api)
  await session.refresh()
  await pinned.get('/files')

  session.signIn({ accessToken: 'second' })
  for (const client of [pinned, pinned.extend({ timeout: 1000 }), pinSignIn(pinned)]) {
    await expect(client.get('/files')).rejects.toMatchObject({ kind: 'unauthorized' })
  }
  await api.get('/files')

  expect(sent).toEqual(['Bearer first, renewed', 'Bearer second'])
})
