import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { script } from '@seawall/test-support'
import { expect, test } from 'vitest'
import { createUploadQueue } from '../index.ts'

const pdf = (name = 'a.pdf') => new File(['content'], name)

/** A queue whose requests end with these statuses in turn, and then succeed. 0 is a cut answer. */
function queueTo(baseURL, statuses, options) {
  const requests = []
  async function transport({ url, headers, body }) {
    const ticket = /\{.*\}/.exec(await body.text())?.[0]
    requests.push({ key: headers['idempotency-key'], ticket })
    const status = statuses.shift() ?? 200
    if (!status) throw new TypeError('Failed to fetch')
    return { status, url, headers: new Headers(), data: null }
  }
  const client = createClient({ baseURL, transport })
  return { queue: createUploadQueue({ client, url: '/up', concurrency: 1, ...options }), requests }
}
const home = globalThis.location?.origin ?? 'http://127.0.0.1:1'

test.each([
  { statuses: [0, 503], keys: [0, 0, 0] },
  { statuses: [413, 0], keys: [0, 1, 1] },
  { statuses: [0, 413], keys: [0, 0, 0] },
])('after $statuses, Retry sends the keys $keys', async ({ statuses, keys }) => {
  const { queue, requests } = queueTo(home, [...statuses])
  queue.add(pdf())
  for (let round = 0; round < 3; round++) await queue.settled().then(() => queue.retry())
  const sent = requests.map(({ key }) => key)
  expect(sent[0]).toMatch(/^[\da-f-]{36}$/)
  expect(sent.map((key) => sent.indexOf(key))).toEqual(keys)
})

test('a page sends no key to another origin unasked, and none where it is turned off', async () => {
  const elsewhere = queueTo('http://127.0.0.1:1', [])
  const off = queueTo(home, [], { request: { idempotencyKey: false } })
  for (const { queue } of [elsewhere, off]) queue.add(pdf())
  await Promise.all([elsewhere.queue.settled(), off.queue.settled()])
  expect(elsewhere.requests[0].key === undefined).toBe('location' in globalThis)
  expect(off.requests[0].key).toBeUndefined()
})

test('the key that nobody asked for starts no automatic retry', async () => {
  const server = await script({ status: 500 })
  const client = createClient({ baseURL: server.url, interceptors: recommended() })
  const queue = createUploadQueue({ client, url: '/up' })
  queue.add(pdf())
  await queue.settled()
  expect(await server.received()).toHaveLength(1)
})

test.each([
  { autoStart: true, expected: '{"id":1}' },
  { autoStart: false, expected: '{"id":2}' },
])(
  'with autoStart $autoStart, every file and retry has $expected',
  async ({ autoStart, expected }) => {
    const ticket = { id: 1 }
    const { queue, requests } = queueTo(home, [503], { autoStart, fields: () => ({ ticket }) })
    queue.add([pdf(), pdf('b.pdf')])
    ticket.id = 2
    queue.resume()
    ticket.id = 3
    queue.pause()
    queue.resume()
    await queue.settled()
    queue.retry()
    await queue.settled()
    expect(requests.map(({ ticket }) => ticket)).toEqual([expected, expected, expected])
  },
)

test('fields that throw fail their file alone', async () => {
  const fields = ({ name }) => JSON.parse(name === 'a.pdf' ? '' : '{}')
  const { queue } = queueTo(home, [], { fields })
  queue.add([pdf(), pdf('b.pdf')])
  await queue.settled()
  expect(queue.items).toMatchObject([{ error: { name: 'SyntaxError' } }, { status: 'done' }])
})
