import * as fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { after, fail, never, seeded, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import version1 from '../../test/outbox-v1.json'
import { CircuitOpenError, createOutbox, memoryStorage } from '../index.ts'

useFakeTime()

function setUp(options = {}) {
  const { storage = memoryStorage() } = options
  const send = vi.fn(options.send)
  const outbox = createOutbox({ scope: 'public', random: () => 1, ...options, storage, send })
  return { outbox, storage, send, sent: () => send.mock.calls.map(([payload]) => payload) }
}
const publicRecord = '["default","public"]'

it('delivers in order, retries with the same key, and then rests', async () => {
  const { outbox, send, sent, storage } = setUp()
  send.mockImplementationOnce(fail)
  const key = await outbox.enqueue('a')
  await tick()
  await outbox.enqueue('b')
  await outbox.enqueue('again', { key })
  await tick(999)
  expect(sent()).toEqual(['a'])
  await tick(1)
  expect(sent()).toEqual(['a', 'a', 'b'])
  expect(send.mock.calls[1][1]).toMatchObject({ key, attempt: 1 })
  expect([vi.getTimerCount(), await storage.read(publicRecord)]).toEqual([0, undefined])
})

it('moves past a dead letter, which can be replayed or discarded', async () => {
  const { outbox, send, sent } = setUp({ attempts: 2, send: (text) => text === 'good' || fail() })
  for (const key of ['bad', 'worse', 'good']) await outbox.enqueue(key, { key })
  await vi.runAllTimersAsync()
  expect(await outbox.deadLetters()).toMatchObject([{ key: 'bad', attempts: 2 }, { key: 'worse' }])
  send.mockImplementation(() => undefined)
  expect([
    await outbox.replay('bad'),
    await outbox.discard('worse'),
    await outbox.replay('x'),
  ]).toEqual([true, true, false])
  await tick()
  expect(sent()).toEqual(['bad', 'bad', 'worse', 'worse', 'good', 'bad'])
  expect(await outbox.deadLetters()).toEqual([])
})

it('spends no attempt on a local refusal, and never sends before retryAfter', async () => {
  const { outbox, send } = setUp({
    attempts: 1,
    send: () => Promise.reject(new CircuitOpenError(9000)),
  })
  await outbox.enqueue('a')
  await tick(8999)
  await outbox.drain()
  expect(send).toHaveBeenCalledOnce()
  expect(await outbox.pending()).toMatchObject([{ attempts: 0 }])
  outbox.close()
  expect(vi.getTimerCount()).toBe(0)
})

it("keeps a user's items for that user, also when the account changes in mid-drain", async () => {
  let user = 'first'
  const { outbox, sent } = setUp({ scope: () => user, send: () => after(10) })
  await outbox.enqueue('a')
  await outbox.enqueue('b')
  await tick(5)
  user = 'second'
  await tick(100)
  expect([sent(), await outbox.pending()]).toEqual([['a'], []])
  user = undefined
  await expect(outbox.enqueue('c')).rejects.toMatchObject({ code: 'NO_OWNER' })
  user = 'first'
  watch(outbox.drain())
  await tick(100)
  expect(sent()).toEqual(['a', 'b'])
})

it('rejects the enqueue when the list or the storage is full', async () => {
  const { outbox, storage } = setUp({ maxItems: 1, send: never })
  await outbox.enqueue('a')
  await expect(outbox.enqueue('b')).rejects.toMatchObject({ code: 'FULL' })
  await tick()
  storage.update = () => Promise.reject(new DOMException('', 'QuotaExceededError'))
  await expect(outbox.enqueue('c')).rejects.toMatchObject({ code: 'FULL' })
})

it('sends from one instance at a time, by lease', async () => {
  const first = setUp({ send: () => after(2500) })
  const second = setUp({ storage: first.storage })
  await first.outbox.enqueue('a')
  await tick()
  await second.outbox.enqueue('b')
  await vi.runAllTimersAsync()
  expect([first.sent(), second.sent()]).toEqual([['a', 'b'], []])
})

it('opens a record of format 1 whole', async () => {
  const { outbox, storage, sent } = setUp()
  await storage.update(publicRecord, () => version1)
  expect([...(await outbox.deadLetters()), ...(await outbox.pending())]).toEqual(version1.items)
  await outbox.drain()
  await vi.runAllTimersAsync()
  expect(sent()).toEqual([{ text: '안녕' }, { text: 'second' }])
  expect(await outbox.deadLetters()).toEqual([version1.items[0]])
  expect(await storage.read(publicRecord)).toBeUndefined()
})

it.each([{ version: 2, items: [] }, 'junk', null])(
  'leaves the record %j untouched',
  async (record) => {
    const { outbox, storage } = setUp()
    await storage.update(publicRecord, () => record)
    await expect(outbox.enqueue('a')).rejects.toMatchObject({ code: 'UNREADABLE' })
    await expect(outbox.drain()).rejects.toMatchObject({ code: 'UNREADABLE' })
    expect(await storage.read(publicRecord)).toEqual(record)
  },
)

it('loses nothing, and keeps the order, when it crashes at any step', async () => {
  const life = fc.record({ steps: fc.nat(30), items: fc.nat(3), failures: fc.nat(2) })
  const property = fc.asyncProperty(fc.array(life, { maxLength: 5 }), async (lives) => {
    const disk = memoryStorage()
    const accepted = []
    const arrived = []
    for (const [index, { items, ...left }] of [...lives, { steps: Infinity, items: 0 }].entries()) {
      // A crash comes just before or just after an effect, and nothing happens from then on.
      const step = async (effect) => {
        if (left.steps-- <= 0) return never()
        const result = await effect()
        return left.steps-- <= 0 ? never() : result
      }
      const { outbox } = setUp({
        attempts: 100,
        storage: {
          read: (name) => step(() => disk.read(name)),
          update: (name, change) => step(() => disk.update(name, change)),
        },
        send: (payload, { key }) =>
          step(() => (left.failures-- > 0 ? fail() : arrived.push(`${payload}=${key}`))),
      })
      watch(outbox.drain())
      for (let item = 0; item < items; item++) {
        void outbox
          .enqueue(`${index}.${item}`)
          .then((key) => accepted.push(`${index}.${item}=${key}`))
      }
      await vi.runAllTimersAsync()
    }
    expect([...new Set(arrived)].filter((entry) => accepted.includes(entry))).toEqual(accepted)
    expect(await disk.read(publicRecord)).toBeUndefined()
  })
  await fc.assert(property, seeded)
})

it.each([
  [{ status: 422 }, true],
  [{ response: { status: 404 } }, true],
  [{ status: 401 }, false],
  [{ status: 403, kind: 'rate-limited' }, false],
  [{ status: 503 }, false],
])('after %j, a dead letter at once that holds up nothing: %s', async (error, isDead) => {
  const { outbox, send, sent } = setUp()
  send.mockRejectedValueOnce(error)
  await Promise.all([outbox.enqueue('a'), outbox.enqueue('b')])
  await tick()
  expect([sent(), (await outbox.deadLetters()).length]).toEqual(
    isDead ? [['a', 'b'], 1] : [['a'], 0],
  )
})

it('takes reactive state, and keeps it as it was then', async () => {
  const { outbox, sent } = setUp()
  const data = () => ({
    lines: [{ qty: 1 }],
    at: new Date(5),
    byId: new Map([[1, { tags: new Set(['a']) }]]),
  })
  const form = reactive(data())
  await outbox.enqueue({ form, note: ref('hello') })
  form.lines[0].qty = 2
  await tick()
  expect(sent()).toStrictEqual([{ form: data(), note: 'hello' }])
})

const hour = 3_600_000

it.each([
  { kind: 'network', status: 0 },
  new TypeError('Failed to fetch'),
  { code: 'ERR_NETWORK' },
  { status: 502 },
  { response: { status: 503 } },
  { status: 504 },
])('outlasts a day of %o, and only then counts it', async (error) => {
  const { outbox } = setUp({ send: () => Promise.reject(error) })
  await outbox.enqueue('a')
  await tick(23.9 * hour)
  expect(await outbox.pending()).toMatchObject([{ attempts: 0 }])
  await tick(hour)
  expect(await outbox.deadLetters()).toMatchObject([{ attempts: 10 }])
})

it.each([
  { error: { status: 500 }, attempts: 10 },
  { error: new TypeError('x is undefined'), attempts: 10 },
  { error: { status: 503 }, options: { attempts: 3 }, attempts: 3 },
  { error: { status: 503 }, options: { shouldRetry: () => false }, attempts: 0 },
])('gives up on $error within the hour, with $options', async ({ error, options, attempts }) => {
  const { outbox } = setUp({ ...options, send: () => Promise.reject(error) })
  await outbox.enqueue('a')
  await tick(hour)
  expect(await outbox.deadLetters()).toMatchObject([{ attempts }])
})

it("keeps the server's reason with a dead letter, and no other message", async () => {
  const refusal = {
    name: 'ApiError',
    kind: 'validation',
    status: 422,
    message: 'The ticket is closed.',
    fieldErrors: { ticket: ['Closed'] },
  }
  const { outbox, send, storage } = setUp({ attempts: 1 })
  send.mockRejectedValueOnce({ ...refusal, data: 'secret' }).mockRejectedValue(new Error('secret'))
  await Promise.all([outbox.enqueue('a'), outbox.enqueue('b')])
  await tick()
  const dead = await setUp({ storage }).outbox.deadLetters()
  expect(dead.map(({ lastError }) => lastError)).toEqual([refusal, { name: 'Error' }])
})

it("passes a guest's items to the user, in order, and clears only one owner's", async () => {
  let user = 'guest'
  const { outbox, send } = setUp({ scope: () => user })
  send.mockRejectedValueOnce({ status: 422 }).mockRejectedValue({ status: 503 })
  for (const key of ['refused', 'a', 'b']) await outbox.enqueue(key, { key })
  await tick()
  user = 'ann'
  await outbox.adopt('guest')
  expect(await outbox.pending()).toMatchObject([{ key: 'a' }, { key: 'b' }])
  user = 'guest'
  await outbox.enqueue('c')
  await outbox.clear('ann')
  expect(await outbox.pending()).toMatchObject([{ payload: 'c' }])
  user = 'ann'
  expect([...(await outbox.pending()), ...(await outbox.deadLetters())]).toEqual([])
})

it('takes a payload nested 1,000 deep, and refuses a deeper one by name', async () => {
  const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`)
  const { outbox, send } = setUp()
  await outbox.enqueue(nested(1000))
  await tick()
  expect(send).toHaveBeenCalledOnce()
  for (const depth of [3000, 100_000])
    await expect(outbox.enqueue(nested(depth))).rejects.toMatchObject({ code: 'TOO_DEEP' })
})
