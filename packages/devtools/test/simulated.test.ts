// @vitest-environment jsdom
import { createSession, withCache } from '@seawall/interceptors'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { mounted } from './mounted.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

async function open(options, answer = () => undefined) {
  const { devtools, api, root, unmount } = await mounted(answer, options)
  onTestFinished(() => {
    devtools.switches.offline = false
    unmount()
  })
  /** The newest row, once the calls have ended. */
  async function rowAfter(...calls) {
    const ended = Promise.allSettled(calls)
    await vi.advanceTimersByTimeAsync(6000)
    await ended
    const row = root.querySelector('summary')
    return {
      why: row.querySelector('.why').textContent,
      isMarked: !!row.querySelector('.simulated'),
    }
  }
  return { switches: devtools.switches, api, root, rowAfter }
}

const once = { retry: false }
const marked = (why) => ({ why, isMarked: true })

it.each([
  [{ failures: 1 }, "The Failures switch answered 503 in the server's place."],
  [{ offline: true }, 'The Offline switch stopped the request.'],
  [{ restart: true }, 'The Restart switch stopped the request.'],
  [{ delay: 2000 }, 'The Slow switch held the request until it timed out.'],
  [{ delay: 50 }, 'It succeeded at the first attempt. The Slow switch had a part in this.'],
])('names the switch %o, and not the server', async (set, why) => {
  const { switches, api, rowAfter } = await open()
  Object.assign(switches, set)
  expect(await rowAfter(api.get('/items', { ...once, timeout: 100 }))).toEqual(marked(why))
})

it('marks nothing that the server did itself', async () => {
  const { switches, api, rowAfter } = await open({}, () => ({ status: 503 }))
  switches.failures = 1
  await rowAfter(api.get('/other', once))
  switches.failures = 0
  expect(await rowAfter(api.get('/items'))).toEqual({
    why: expect.stringMatching(/^The server answered 503 at the last of \d attempts[^.]*\.$/),
    isMarked: false,
  })
})

it('says that a write never left', async () => {
  const { switches, api, rowAfter } = await open()
  switches.offline = true
  expect(await rowAfter(api.post('/orders'))).toEqual(
    marked(
      'The Offline switch stopped the request. The write never left, but the app cannot know that.',
    ),
  )
})

it('marks a read that joined a stopped one', async () => {
  const { switches, api, rowAfter } = await open()
  Object.assign(switches, { failures: 1 })
  expect(await rowAfter(api.get('/items', once), api.get('/items', once))).toEqual(
    marked(
      "The Failures switch answered 503 in the server's place, for the identical read that it had joined.",
    ),
  )
})

it('marks a stale fallback', async () => {
  const cache = withCache({ scope: 'public', ttl: 1, staleIfError: 60_000 })
  const { switches, api, rowAfter } = await open({ cache })
  await rowAfter(api.get('/items'))
  switches.offline = true
  expect(await rowAfter(api.get('/items'))).toEqual(
    marked(expect.stringMatching(/^The Offline switch stopped the request, so the cache gave/)),
  )
})

it('marks a refresh that a switch asked for', async () => {
  const auth = createSession({ refresh: async () => ({ accessToken: 'new' }) })
  auth.signIn({ accessToken: 'old' })
  const { switches, api, rowAfter } = await open({ auth })
  switches.expiredToken = true
  expect(await rowAfter(api.get('/items'))).toEqual(
    marked(
      'It succeeded at attempt 2, with a refreshed token. The Expired token switch had a part in this.',
    ),
  )
})

it('marks a circuit that a switch has opened, and the call that it refuses', async () => {
  const { switches, api, root, rowAfter } = await open({
    breaker: { failures: 1, openFor: 60_000 },
  })
  switches.failures = 1
  await rowAfter(api.get('/items', once))
  switches.failures = 0
  expect(await rowAfter(api.get('/items'))).toEqual(
    marked(
      'It was not sent, because its circuit breaker is open. The Failures switch had a part in this.',
    ),
  )
  expect(root.querySelector('.more').textContent).toBe('No request left for this call.')
})

it('names the switch that has made a destination unhealthy', async () => {
  const { switches, api, root, rowAfter } = await open()
  switches.failures = 1
  await rowAfter(api.get('/items'))
  root.getElementById('Health').click()
  await vi.advanceTimersByTimeAsync(0)
  expect(root.querySelector('p').textContent).toBe(
    'While a destination is recovering, retries queue and one probes. The Failures switch had a part in this.',
  )
})
