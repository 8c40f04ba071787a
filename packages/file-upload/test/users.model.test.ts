import { ApiError, createClient } from '@seawall/api-client'
import { createSession, recommended } from '@seawall/interceptors'
import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSender, createUploadQueue } from '../src/index.ts'
import { tusSender } from '../src/tus.ts'
import { file } from './files.ts'

/** Takes forms, bare files and tus. It notes who sent each file, whose name says who added it. */
function fakeServer(arrivals) {
  const names = []
  let requests = 0
  function tus({ method, url, headers, body }) {
    if (method === 'POST')
      names.push(atob(/filename (.*?)(,|$)/.exec(headers['upload-metadata'])[1]))
    const id = method === 'POST' ? names.length - 1 : url.split('/').pop()
    const offset = method === 'PATCH' ? Number(headers['upload-offset']) + body.size : 0
    return { name: names[id], location: `/tus/${id}`, 'upload-offset': offset, 'upload-length': 7 }
  }
  return async (request) => {
    const { url, headers } = request
    const { name, ...answer } = url.includes('/tus') ? tus(request) : { name: headers['x-name'] }
    arrivals.push({ name, sender: headers.authorization?.replace('Bearer ', '') })
    await new Promise((resolve) => setTimeout(resolve, 10))
    if (++requests % 7 === 0) throw new ApiError('network', 'Cut')
    return { status: 200, url, headers: new Headers(answer), data: null }
  }
}

function labelWithName(request, next) {
  const name = (request.body?.get?.('file') ?? request.body)?.name
  return next(name ? { ...request, headers: { ...request.headers, 'x-name': name } } : request)
}

const targets = {
  multipart: (client) => ({ client, url: '/files' }),
  tus: (client) => ({ send: tusSender(client, '/tus', { chunkSize: 4, storage: false }) }),
  own: (api) => ({
    send: createSender(api, (file, { client, signal }) => client.put('/raw', file, { signal })),
  }),
}
const step = fc.record({
  act: fc.constantFrom(
    'add',
    'add',
    'signIn',
    'signOut',
    'pause',
    'resume',
    'resume',
    'cancel',
    'retry',
  ),
  user: fc.constantFrom('ann', 'bo'),
  wait: fc.constantFrom(0, 5, 15, 60),
})

test.each(Object.keys(targets))("no %s upload goes under another's sign-in", async (target) => {
  await import('tus-js-client')
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let done = 0
  const steps = fc.array(step, { minLength: 10, maxLength: 20 })
  const property = fc.asyncProperty(steps, fc.boolean(), async (steps, autoStart) => {
    const arrivals = []
    const session = createSession({ refresh: async () => null })
    session.signIn({ accessToken: 'ann' })
    const client = createClient({
      baseURL: 'http://127.0.0.1:1',
      transport: fakeServer(arrivals),
      interceptors: [labelWithName, ...recommended({ auth: session })],
    })
    const queue = createUploadQueue({ ...targets[target](client), autoStart, concurrency: 2 })
    for (const { act, user, wait } of steps) {
      const owner = session.tokens?.accessToken
      if (act === 'signIn') session.signIn({ accessToken: user })
      else if (act === 'signOut') void session.signOut()
      else if (act === 'retry') for (const { id } of queue.items) queue.retry(id)
      else if (act !== 'add') queue[act]()
      else if (owner) queue.add([1, 2, 3].map((number) => file(`${owner}.${number}.pdf`)))
      await vi.advanceTimersByTimeAsync(wait)
    }
    await vi.advanceTimersByTimeAsync(60_000)
    expect(arrivals.filter(({ name, sender }) => !name.startsWith(`${sender}.`))).toEqual([])
    done += queue.counts.done
  })
  await fc.assert(property, { ...fuzzing, numRuns: fuzzing.numRuns / 2 })
  expect(done).toBeGreaterThan(20)
})
