import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { never, tick, useFakeTime } from '../../../test/fake-time.ts'
import version1 from '../../../test/outbox-v1.json'
import version2 from '../../../test/outbox-v2.json'
import { createOutbox, memoryStorage } from '../../index.ts'
import { transactionsOf } from './transactions.ts'

useFakeTime()

const publicRecord = '["default","public"]'
const open = (storage, send = never, options = {}) =>
  createOutbox({ scope: 'public', storage, send, random: () => 1, ...options })
/** It has only `read` and `update`, so it keeps format 1, as an older release does. */
const ownStorageOver = (storage) => ({
  read: (name) => storage.read(name),
  update: (name, change) => storage.update(name, change),
})
const keysOf = async (items) => (await items).map(({ key }) => key)

async function storageWith(records) {
  const storage = memoryStorage()
  await transactionsOf(storage)('readwrite', async (transaction) => {
    for (const [address, record] of records) transaction.set(address, record)
  })
  return storage
}

it('copies as much for one more item with 200 stored as with 20', async () => {
  async function lettersCopied(stored) {
    const outbox = open(memoryStorage(), () => Promise.reject({ status: 503 }))
    for (let item = 0; item < stored; item++) await outbox.enqueue('x'.repeat(100))
    await outbox.drain()
    const clone = vi.spyOn(globalThis, 'structuredClone')
    onTestFinished(() => clone.mockRestore())
    clone.mockClear()
    await outbox.enqueue('x'.repeat(100))
    await outbox.drain()
    outbox.close()
    return JSON.stringify(clone.mock.calls).length
  }
  expect((await lettersCopied(200)) / (await lettersCopied(20))).toBeLessThan(1.05)
})

it('takes turns with a tab that keeps format 1, and sends what that one adds', async () => {
  const storage = memoryStorage()
  const older = open(ownStorageOver(storage))
  await older.enqueue(1, { key: 'old' })
  await tick()
  const send = vi.fn()
  const newer = open(storage, send)
  await newer.enqueue(1, { key: 'new' })
  await older.enqueue(1, { key: 'old again' })
  older.close()
  await tick(500)
  expect(send).not.toHaveBeenCalled()
  expect(await keysOf(newer.pending())).toEqual(['old', 'new', 'old again'])
  await vi.runAllTimersAsync()
  expect(send.mock.calls.map(([, { key }]) => key)).toEqual(['old', 'new', 'old again'])
})

it('leaves a newer format untouched', async () => {
  const storage = await storageWith([[`${publicRecord}/head`, { version: 3 }]])
  await expect(open(storage).enqueue(1)).rejects.toThrow('has the newer format 3')
  await expect(open(storage).clear()).rejects.toMatchObject({ code: 'UNREADABLE' })
  expect(await storage.read(`${publicRecord}/head`)).toEqual({ version: 3 })
})

it('does all that a single record does', async () => {
  const step = fc.record({
    act: fc.constantFrom('enqueue', 'enqueue', 'enqueue', 'discard', 'replay', 'drain', 'clear'),
    key: fc.constantFrom('a', 'b', 'c', 'd'),
    status: fc.constantFrom(200, 422, 422, 500),
  })
  async function play(storage, steps) {
    let answer
    const log = []
    function send(_, { key }) {
      log.push(key)
      if (answer !== 200) throw { status: answer }
    }
    const outbox = open(storage, send, { maxItems: 3 })
    for (const { act, key, status } of steps) {
      answer = status
      const args = { enqueue: [1, { key }], clear: [] }[act] ?? [key]
      log.push(await outbox[act](...args).catch(({ code }) => code))
      await tick()
      log.push({ pending: await outbox.pending(), dead: await outbox.deadLetters() })
    }
    outbox.close()
    return log
  }
  const property = fc.asyncProperty(fc.array(step), async (steps) => {
    const expected = await play(ownStorageOver(memoryStorage()), steps)
    expect(await play(memoryStorage(), steps)).toEqual(expected)
  })
  await fc.assert(property, fuzzing)
})

it('delivers from damaged records, or refuses them as unreadable', async () => {
  const whole = [...version2, [publicRecord, version1]]
  const names = 'version size next list position key items lease attempts deadAt notBefore'
  const damage = fc.record({
    index: fc.nat(whole.length - 1),
    field: fc.option(fc.constantFrom(...names.split(' '))),
    value: fc.oneof(
      fc.nat(12),
      fc.constantFrom('dead', 'pending', 'k-dead'),
      fc.anything({ maxDepth: 1 }),
    ),
  })
  const property = fc.asyncProperty(fc.array(damage, { maxLength: 3 }), async (damages) => {
    const records = structuredClone(whole)
    for (const { index, field, value } of damages)
      records[index][1] = field ? { ...records[index][1], [field]: value } : value
    let sends = 0
    const outbox = open(await storageWith(records), () => ++sends > 10 && outbox.close())
    vi.setSystemTime(50_000)
    const results = await Promise.allSettled([outbox.pending(), outbox.enqueue(1), outbox.drain()])
    outbox.close()
    for (const { reason } of results)
      expect(reason?.code ?? reason).toBeOneOf([undefined, 'UNREADABLE', 'FULL'])
    expect(sends).toBeLessThan(10)
  })
  await fc.assert(property, fuzzing)
})
