import { createSession } from '@seawall/interceptors'
import { expect, it } from 'vitest'
import { History } from './history.ts'
import { forgetCommandsAtSignOut } from './sign-out.ts'

it.each([
  ['a refresh', (session) => session.refresh(), true],
  ['a sign-out', (session) => session.signOut(), false],
  ["another user's sign-in", (session) => session.signIn({ accessToken: 'other' }), false],
])('keeps a command only while its user stays: %s', async (_, step, isKept) => {
  const session = createSession({ refresh: async () => ({ accessToken: 'renewed' }) })
  const history = new History(5)
  forgetCommandsAtSignOut(history)(session)
  session.signIn({ accessToken: 'first' })
  history.record({ type: 'start', call: 'one' })
  history.get('one').curl = "curl --data-raw 'a private note'"

  await step(session)
  expect(history.get('one').curl.includes('private')).toBe(isKept)
})
