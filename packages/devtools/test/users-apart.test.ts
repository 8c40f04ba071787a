// @vitest-environment jsdom
import { createSession } from '@seawall/interceptors'
import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { mounted } from './mounted.ts'

const timeline = vi.hoisted(() => [])
vi.mock('@vue/devtools-api', () => ({
  setupDevtoolsPlugin: (_, setUp) =>
    setUp({ now: Date.now, addTimelineLayer() {}, addTimelineEvent: (one) => timeline.push(one) }),
}))
vi.stubGlobal('__VUE_DEVTOOLS_GLOBAL_HOOK__', { emit() {} })
beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

let sessions = 0
const newSession = () =>
  createSession({ name: `${sessions++}`, refresh: async () => ({ accessToken: 'renewed' }) })

const actionsOf = (session) => ({
  signIn: () => session.signIn({ accessToken: 'token' }),
  signOut: () => session.signOut(),
  refresh: () => session.refresh(),
})

/** Each starts with somebody signed in, or with a session that does not know yet. */
const sources = {
  'a session'() {
    const session = newSession()
    return { auth: session, ...actionsOf(session) }
  },
  'a session that is spread into options'() {
    const session = newSession()
    return { auth: { ...session, scheme: 'Token' }, ...actionsOf(session) }
  },
  "an app's own token source"() {
    let last = 1
    let id = last
    return {
      auth: { getToken: () => id && 'token', getSignInId: () => id },
      signIn: () => (id = ++last),
      signOut: () => (id = undefined),
      refresh() {},
    }
  },
}

const steps = fc.array(
  fc.constantFrom('write', 'read', 'retried', 'signIn', 'signOut', 'refresh', 'wait'),
  { minLength: 6, maxLength: 14 },
)

it.each(Object.keys(sources))('draws only what the present user sent, with %s', async (name) => {
  async function play(actions) {
    const source = sources[name]()
    const answer = ({ method }) => ({ status: method === 'PUT' ? 503 : 200 })
    const { devtools, api, root, unmount } = await mounted(answer, { auth: source.auth })
    devtools.install({})
    await vi.dynamicImportSettled()
    const calls = {
      write: (note) => api.post('/messages', { note }),
      read: (note) => api.get('/search', { query: { q: note } }),
      // It has no sign-in to end it, so it is sent again after the user has changed.
      retried: (note) => api.put('/drafts', { note }, { auth: false, retry: { base: 2000 } }),
    }
    let own = []
    let isVisitor = false

    for (const [index, action] of actions.entries()) {
      if (action in calls) {
        own.push(`note-${index}-`)
        calls[action](own.at(-1)).catch(() => undefined)
      } else source[action]?.()
      if (action === 'signIn' || action === 'signOut') {
        // What a visitor did passes to whoever signs in.
        if (!isVisitor) own = []
        isVisitor = action === 'signOut'
      }
      await vi.advanceTimersByTimeAsync(action === 'wait' ? 3000 : 600)
      for (const row of root.querySelectorAll('details')) row.open = true
      expect(new Set(root.innerHTML.match(/note-\d+-/g))).toEqual(new Set(own))
    }
    unmount()
    vi.clearAllTimers()
  }

  await fc.assert(fc.asyncProperty(steps, play), { ...fuzzing, numRuns: fuzzing.numRuns / 5 })
  expect(timeline).not.toEqual([])
  expect(JSON.stringify(timeline)).not.toContain('note-')
})
