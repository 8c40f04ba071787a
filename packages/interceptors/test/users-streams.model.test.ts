import { awaitJob, createClient, paginate, readEvents, readLines } from '@seawall/api-client'
import { expect, it } from 'vitest'
import { createSession, recommended } from '../src/index.ts'
import { seeded } from '@seawall/test-support/weather'
import { onFakeClock, pass } from './weather.ts'

onFakeClock()

/** Each answer names the user of its token. A URL names the user who began the work. */
function serverFor(random, wrongs) {
  const travel = () => new Promise((resolve) => setTimeout(resolve, random() * 100))

  async function* pieces(text) {
    while (random() < 0.9) yield await travel().then(() => Buffer.from(text))
    if (random() < 0.7) throw new TypeError('terminated')
  }

  return async ({ url, headers }) => {
    const [, kind, owner] = new URL(url).pathname.split('/')
    const user = headers.authorization?.match(/Bearer (\w+)/)[1]
    if (user && user !== owner) wrongs.push(`${owner}'s ${kind} went under ${user}'s token`)
    await travel()
    const status = !user || random() < 0.1 ? 401 : 200
    const data = {
      events: () => ReadableStream.from(pieces(`retry: 50\nid: 1\ndata: ${user}\n\n`)),
      lines: () => ReadableStream.from(pieces(`"${user}"\n`)),
      pages: () => ({ items: [user], next: `?after=${random()}` }),
      job: () => ({ status: 'running' }),
    }[kind]()
    return { status, url, data, headers: new Headers() }
  }
}

async function play(seed) {
  const random = seeded(seed * 7919)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const wrongs = []
  const ends = []
  let received = 0
  let open = 0
  let serial = 0
  // The session begins as `unknown`, with a cookie from which it can be restored.
  let user = 'first'
  const session = createSession({ refresh: async () => ({ accessToken: `${user}.${++serial}` }) })
  const baseURL = 'http://127.0.0.1:1'
  const transport = serverFor(random, wrongs)
  const api = createClient({ baseURL, transport, interceptors: recommended({ auth: session }) })

  async function read(items) {
    for await (const item of items) {
      received += 1
      const author = item.data ?? item
      if (user !== author) wrongs.push(`${user} got an item of ${author}'s`)
    }
  }
  const works = [
    (owner) => read(readEvents(api, `/events/${owner}`, { reopen: true })),
    (owner) => read(readLines(api, `/lines/${owner}`)),
    (owner) => Array.fromAsync(paginate(api, `/pages/${owner}`)),
    (owner) => {
      const headers = new Headers({ location: `/job/${owner}` })
      return awaitJob(api, { status: 202, url: baseURL, headers }, { interval: 50 })
    },
  ]
  function begin(work) {
    open += 1
    work(user)
      .catch((error) => ends.push(error.kind))
      .finally(() => (open -= 1))
  }

  works.forEach(begin)
  for (let step = 0; step < 80; step++) {
    await pass(random() * 100)
    if (random() > 0.15) begin(pick(works))
    else {
      user = `user${step}`
      session.signIn({ accessToken: `${user}.${++serial}` })
    }
  }
  user = undefined
  await session.signOut()
  await pass(30_000)
  return { wrongs, open, received, ends: new Set(ends) }
}

it.each([1, 2, 3, 4, 5, 6])(
  'streams, pages and jobs end with their sign-in (seed %i)',
  async (seed) => {
    const { wrongs, open, received, ends } = await play(seed)
    expect({ wrongs, open }).toEqual({ wrongs: [], open: 0 })
    expect(ends).toContain('unauthorized')
    expect(received).toBeGreaterThan(30)
  },
)
