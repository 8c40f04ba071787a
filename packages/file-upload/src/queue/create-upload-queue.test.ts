import { createClient } from '@seawall/api-client'
import { script } from '@seawall/test-support'
import { afterEach, expect, test, vi } from 'vitest'
import { file, png } from '../../test/files.ts'
import { createUploadQueue, inspectFile } from '../index.ts'

afterEach(() => void vi.useRealTimers())

const images = (count, size = 100) =>
  Array.from({ length: count }, (_, index) => file(`${index}.png`, '', 'x'.repeat(size)))
const statuses = (queue) => queue.items.map(({ status }) => status)

/** A queue whose attempts the test ends itself. */
function manual(options) {
  const calls = []
  const send = (_file, context) =>
    new Promise((resolve, reject) => calls.push({ ...context, resolve, reject }))
  const started = (count) =>
    vi.waitUntil(() => calls.length === count, { interval: 1, timeout: 15_000 })
  return { queue: createUploadQueue({ send, ...options }), calls, started }
}

test('a refused or failed file stops no other', async () => {
  const server = await script([{ status: 500 }, { json: { id: 2 } }])
  const onSettled = vi.fn()
  const queue = createUploadQueue({
    client: createClient({ baseURL: server.url }),
    url: '/up',
    fields: ({ name }) => ({ title: `About ${name}` }),
    concurrency: 1,
    inspect: inspectFile,
    onSettled,
  })
  queue.add(['a.exe', 'b.png', 'c.pdf', 'd.png'].map((name) => file(name, '', png)))
  await queue.settled()
  expect(queue.items).toMatchObject([
    { status: 'refused', refusal: { code: 'EXTENSION_NOT_ALLOWED' } },
    { status: 'failed', error: { kind: 'server' } },
    { status: 'refused', refusal: { code: 'CONTENT_MISMATCH' } },
    { status: 'done', data: { id: 2 }, percent: 100 },
  ])
  expect(onSettled).toHaveBeenCalledTimes(4)
  expect((await server.received())[1].body).toContain('About d.png')

  queue.retry()
  await queue.settled()
  expect(statuses(queue)).toEqual(['refused', 'done', 'refused', 'done'])
})

test('only so many run at once, and a file is done only after its answer', async () => {
  const { queue, calls, started } = manual({ concurrency: 2 })
  queue.add(images(3))
  await started(2)
  calls[0].onProgress(999)
  expect(queue.items[0].percent).toBe(100)
  expect(statuses(queue)).toEqual(['uploading', 'uploading', 'queued'])
  calls[0].resolve()
  await started(3)
  expect(statuses(queue)).toEqual(['done', 'uploading', 'uploading'])
})

test('cancel frees the slot, and what the old attempt reports later is dropped', async () => {
  const { queue, calls, started } = manual({ concurrency: 1 })
  const [first] = queue.add(images(2))
  await started(1)
  queue.cancel(first.id)
  expect([calls[0].signal.aborted, calls[0].discarded.aborted]).toEqual([true, true])
  queue.retry(first.id)
  calls[0].onProgress(50)
  calls[0].resolve()
  await started(2)
  expect(queue.items).toMatchObject([{ status: 'queued', loaded: 0 }, { status: 'uploading' }])
})

test('pause keeps the progress, and does not discard the upload', async () => {
  const { queue, calls, started } = manual()
  queue.add(images(1))
  await started(1)
  calls[0].onProgress(40)
  queue.pause()
  await queue.settled()
  expect(queue.items).toMatchObject([{ status: 'paused', percent: 40 }])
  queue.resume()
  await started(2)
  expect(calls[1].discarded).toBe(calls[0].discarded)
  expect([calls[0].signal.aborted, calls[0].discarded.aborted]).toEqual([true, false])
})

test('removing a file makes room under the limits', () => {
  const { queue } = manual({ autoStart: false, rules: { maxFiles: 1 } })
  const [first, second] = queue.add(images(2))
  expect(second.refusal.code).toBe('TOO_MANY_FILES')
  queue.remove(first.id)
  queue.retry(second.id)
  expect(statuses(queue)).toEqual(['uploading'])
  queue.clear()
  expect(queue.progress).toMatchObject({ loaded: 0, total: 0, percent: 0 })
})

test('both picks of one file count, unless duplicates are refused', () => {
  const [first, second] = manual().queue.add([file('a.png'), file('a.png')])
  expect(second).toMatchObject({ status: 'queued', duplicateOf: first.id })
  const strict = manual({ duplicates: 'refuse' }).queue.add([file('a.png'), file('a.png')])
  expect(strict[1].refusal.code).toBe('DUPLICATE_FILE')
})

test('the total goes by bytes, with speed and time left', async () => {
  const { queue, calls, started } = manual({ concurrency: 1 })
  vi.useFakeTimers()
  queue.add([...images(1, 1000), ...images(1, 3000), file('refused.exe')])
  await vi.advanceTimersByTimeAsync(0)
  await started(1)
  calls[0].onProgress(0)
  await vi.advanceTimersByTimeAsync(999)
  calls[0].onProgress(1000)
  expect(queue.progress).toEqual({
    loaded: 1000,
    total: 4000,
    percent: 25,
    speed: 1000,
    timeLeft: 3000,
  })
})

test('10,000 files that fail at once still let other tasks run', async () => {
  const queue = createUploadQueue({ send: () => Promise.reject(new Error('Offline')) })
  queue.add(images(10_000, 1))
  await new Promise((resolve) => setTimeout(resolve))
  expect(queue.counts.queued).toBeGreaterThan(9000)
  await queue.settled()
  expect(queue.counts.failed).toBe(10_000)
})

test('a listener hears of changes until it unsubscribes', async () => {
  const { queue } = manual({ autoStart: false })
  const listener = vi.fn()
  const unsubscribe = queue.subscribe(listener)
  await queue.add(images(1))
  queue.clear()
  await unsubscribe()
  expect(listener).toHaveBeenCalledOnce()
})

test('bad options name their cause', () => {
  expect(() => createUploadQueue({})).toThrow('needs client and url')
  expect(() => manual({ concurrency: 0 })).toThrow('concurrency must be 1 or more')
})

test('with replace, a valid pick takes the place of the old file, and stops its upload', async () => {
  const { queue, calls, started } = manual({
    rules: { maxFiles: 1, maxTotalSize: 150 },
    replace: true,
  })
  const [first, second, third] = images(3)
  queue.add(first)
  await started(1)
  queue.add(file('a.exe'))
  expect(statuses(queue)).toEqual(['uploading', 'refused'])
  queue.add([second, third])
  expect(queue.items.map(({ name, refusal }) => refusal?.code ?? name)).toEqual([
    'EXTENSION_NOT_ALLOWED',
    '1.png',
    'TOO_MANY_FILES',
  ])
  expect(calls[0].discarded.aborted).toBe(true)
})

test('a file keeps its idempotency key through a retry and a cancel, and no other has it', async () => {
  const keys = []
  const lose = ({ idempotencyKey }) =>
    Promise.reject(new Error(`Lost ${keys.push(idempotencyKey)}`))
  const client = createClient({ baseURL: 'http://127.0.0.1', interceptors: [lose] })
  const queue = createUploadQueue({ client, url: '/up', request: { idempotencyKey: true } })
  const [image] = images(1)
  const [{ id }] = queue.add([image, image])
  await queue.settled()
  queue.retry()
  await queue.settled()
  queue.cancel(id)
  queue.retry(id)
  await queue.settled()
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 0, 1, 0])
})

test.each([
  { options: {}, after: ['done', 'done'] },
  { options: { countDone: true }, after: ['done', 'refused'] },
  { options: { replace: true }, after: ['done'] },
])('with $options, a pick after a finished file leaves $after', async ({ options, after }) => {
  const rules = { maxFiles: 1, maxTotalSize: 150 }
  const queue = createUploadQueue({ send: async () => {}, rules, ...options })
  for (const image of images(2)) {
    queue.add(image)
    await queue.settled()
  }
  expect(statuses(queue)).toEqual(after)
})
