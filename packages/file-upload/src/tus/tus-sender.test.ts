import { randomBytes } from 'node:crypto'
import { createClient, fetchTransport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { readBody, serve } from '@seawall/test-support/node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { file } from '../../test/files.ts'
import { createTusServer } from '../../test/tus-server.ts'
import { createUploadQueue } from '../index.ts'
import { tusSender } from '../tus.ts'

const bytes = randomBytes(4000)
const scan = file('re\u0301sume\u0301.pdf', 'application/pdf', bytes)

function memoryStorage(text = null) {
  return { getItem: () => text, setItem: (_key, value) => void (text = value) }
}

describe.each([
  ['fetch', fetchTransport],
  ['axios', axiosTransport],
])('on %s', (_name, transport) => {
  /** `link.fault` may answer a request with a status, `'drop'` or `'hang'`. */
  async function setUp(interceptors, serverOptions) {
    const tus = await createTusServer(serverOptions)
    const link = { fault: () => undefined, faults: 0, url: '' }
    const server = await serve(async (request, response) => {
      if (request.method === 'PATCH') link.url = request.url
      const fault = link.fault(request)
      if (fault === 'lose-answer') response.end = () => response.destroy()
      if (!fault || fault === 'lose-answer') return tus.handle(request, response)
      await readBody(request)
      link.faults++
      if (fault === 'drop') response.destroy()
      else if (fault !== 'hang') response.writeHead(fault, link.headers).end()
    })
    onTestFinished(server.close)
    const client = createClient({ baseURL: server.url, transport: transport(), interceptors })
    function start(options, files = [scan]) {
      const send = tusSender(client, '/files', { chunkSize: 1000, retryDelays: [0], ...options })
      const queue = createUploadQueue({ send })
      queue.add(files)
      return queue
    }
    async function stopHalfway(options) {
      link.fault = ({ headers }) => headers['upload-offset'] === '2000' && 'hang'
      const queue = start(options)
      await expect.poll(() => link.faults).toBe(1)
      queue.pause()
      link.fault = () => undefined
      tus.log.length = 0
      return queue
    }
    async function expectWhole(queue) {
      await queue.settled()
      for (const item of queue.items) {
        expect(item).toMatchObject({ status: 'done' })
        expect(await tus.read(item.data.url)).toEqual(bytes)
      }
    }
    const requests = () => tus.log.map(({ method, offset }) => (offset >= 0 ? offset : method))
    return { client, tus, link, start, stopHalfway, expectWhole, requests }
  }

  test('a file goes in chunks, with its metadata', async () => {
    const { tus, start, expectWhole, requests } = await setUp()
    const queue = start({ fields: { album: '여행' } })
    await expectWhole(queue)
    expect(requests()).toEqual(['POST', 0, 1000, 2000, 3000])
    expect(await tus.metadataOf(queue.items[0].data.url)).toEqual({
      filename: 'r\u00e9sum\u00e9.pdf',
      filetype: 'application/pdf',
      album: '여행',
    })
  })

  test.each(['0', '-1', 'x', '4001'])(
    'an offset that stays at %s fails the file',
    async (offset) => {
      const { link, start } = await setUp()
      link.fault = ({ method }) => method === 'PATCH' && 204
      link.headers = { 'upload-offset': offset }
      const queue = start()
      await queue.settled()
      expect(queue.items[0].error.message).toContain('offset did not advance')
      expect(link.faults).toBe(1)
    },
  )

  test('after a reload, an unfinished upload is listed for its user alone, and resumes', async () => {
    const { client, start, stopHalfway, expectWhole, requests } = await setUp()
    const options = { storage: memoryStorage(), fields: { album: 'Trip' }, scope: () => 'ann' }
    await stopHalfway(options)
    const listFor = (user) =>
      tusSender(client, '/files', { ...options, scope: () => user }).unfinished()
    expect(listFor('ann')).toEqual([
      {
        url: expect.any(String),
        name: 'r\u00e9sum\u00e9.pdf',
        size: 4000,
        fields: { album: 'Trip' },
      },
    ])
    expect([...listFor('bo'), ...listFor(undefined)]).toEqual([])
    await expectWhole(start(options))
    expect(requests()).toEqual(['HEAD', 2000, 3000])
    expect(listFor('ann')).toEqual([])
  })

  test("a visitor's unfinished upload passes on, and stays listed until it is deleted", async () => {
    const { client, tus, link, stopHalfway } = await setUp()
    const storage = memoryStorage()
    await stopHalfway({ storage })
    const sender = tusSender(client, '/files', { storage, scope: () => 'ann' })
    const [{ url }] = sender.unfinished()
    link.fault = () => 503
    await expect(sender.discard(url)).rejects.toMatchObject({ status: 503 })
    expect(sender.unfinished()).toHaveLength(1)
    link.fault = () => undefined
    await sender.discard(url)
    expect(sender.unfinished()).toEqual([])
    await expect(tus.sizeOf(url)).rejects.toMatchObject({ code: 'ENOENT' })
  })

  test.each(['drop', 503])('it resumes by itself after %s', async (fault) => {
    const { link, start, expectWhole, requests } = await setUp()
    link.fault = ({ headers }) => !link.faults && headers['upload-offset'] === '2000' && fault
    await expectWhole(start())
    expect(requests()).toEqual(['POST', 0, 1000, 'HEAD', 2000, 3000])
  })

  test('a 401 while resuming refreshes, and goes on from the offset', async () => {
    let token = 'old'
    const signed = (request) => ({
      ...request,
      headers: { ...request.headers, authorization: token },
    })
    const refresh = (request, next) =>
      next(signed(request)).catch((error) => {
        if (error.status !== 401) throw error
        token = 'new'
        return next(signed(request))
      })
    const { link, stopHalfway, expectWhole, requests } = await setUp([refresh])
    const queue = await stopHalfway()
    link.fault = ({ headers }) => headers.authorization !== 'new' && 401
    queue.resume()
    await expectWhole(queue)
    expect([link.faults, ...requests()]).toEqual([2, 'HEAD', 2000, 3000])
  })

  test.each([401, 503])('a lasting %i fails the file and keeps its offset', async (status) => {
    const { link, stopHalfway, expectWhole, requests } = await setUp()
    const queue = await stopHalfway()
    link.fault = () => status
    queue.resume()
    await queue.settled()
    expect(queue.items[0].error).toMatchObject({ name: 'ApiError', status })
    link.fault = () => undefined
    queue.retry()
    await expectWhole(queue)
    expect(requests()).toEqual(['HEAD', 2000, 3000])
  })

  test('a new queue finds the upload in storage, and forgets it when it is done', async () => {
    const storage = memoryStorage()
    const { start, stopHalfway, expectWhole, requests } = await setUp()
    await stopHalfway({ storage })
    await expectWhole(start({ storage }))
    expect(requests()).toEqual(['HEAD', 2000, 3000])
    expect(JSON.parse(storage.getItem())).toEqual({ version: 1, uploads: [] })
  })

  test('an expired upload starts again', async () => {
    const { tus, link, stopHalfway, expectWhole, requests } = await setUp()
    const queue = await stopHalfway()
    await tus.expire(link.url)
    queue.resume()
    await expectWhole(queue)
    expect(requests()).toEqual(['HEAD', 'POST', 0, 1000, 2000, 3000])
  })

  test('cancel deletes what the server has', async () => {
    const { tus, link, stopHalfway } = await setUp()
    const queue = await stopHalfway()
    queue.cancel()
    await expect.poll(() => tus.sizeOf(link.url).catch(({ code }) => code)).toBe('ENOENT')
  })

  test('two picks of one file are two uploads', async () => {
    const storage = memoryStorage()
    const { start, stopHalfway, expectWhole } = await setUp()
    await stopHalfway({ storage })
    const queue = start({ storage }, [scan, scan])
    await expectWhole(queue)
    expect(queue.items[0].data.url).not.toBe(queue.items[1].data.url)
  })

  test('a corrupt, blocked or newer storage fails no upload', async () => {
    const { start, expectWhole } = await setUp()
    const refuse = () => {
      throw new Error('Blocked')
    }
    const newer = memoryStorage('{"version":2}')
    for (const storage of [memoryStorage('{'), { getItem: refuse, setItem: refuse }, newer]) {
      await expectWhole(start({ storage }))
    }
    expect(newer.getItem()).toBe('{"version":2}')
  })

  test('a hidden Location header and a bad field name their cause', async () => {
    const { link, start } = await setUp()
    link.fault = () => 201
    const queues = [start(), start({ fields: { 'a b': 1 } })]
    await Promise.all(queues.map((queue) => queue.settled()))
    expect(queues[0].items[0].error.message).toContain('Location')
    expect(queues[1].items[0].error.message).toContain('"a b"')
  })

  test.each([500, 422])(
    'after a %i for the last bytes, only a new upload can be done',
    async (status) => {
      const verdicts = [status, status]
      async function onUploadFinish() {
        if (verdicts.length) throw { status_code: verdicts.shift(), body: 'No' }
        return {}
      }
      const storage = memoryStorage()
      const { start, expectWhole, requests } = await setUp(undefined, { onUploadFinish })
      const queue = start({ storage })
      for (let round = 0; round < 2; round++) {
        await queue.settled()
        expect(queue.items[0]).toMatchObject({ status: 'failed', error: { status } })
        expect(JSON.parse(storage.getItem()).uploads).toEqual([])
        queue.retry()
      }
      await expectWhole(queue)
      expect(requests().filter((request) => request === 'POST')).toHaveLength(3)
    },
  )

  test('a lost answer to the last bytes is asked for again', async () => {
    const { link, start, expectWhole, requests } = await setUp()
    link.fault = ({ headers }) => headers['upload-offset'] === '3000' && 'lose-answer'
    await expectWhole(start())
    expect(requests()).toEqual(['POST', 0, 1000, 2000, 3000, 'HEAD', 4000])
  })

  test.each([429, 503])('a %i waits for its Retry-After, unless that is long', async (status) => {
    const timers = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => timers.mockRestore())
    const { link, start, expectWhole } = await setUp()
    link.fault = ({ headers }) => !link.faults && headers['upload-offset'] === '3000' && status
    link.headers = { 'retry-after': '17' }
    const queue = start()
    const pause = () => timers.mock.calls.find(([, delay]) => delay === 17_000)
    await expect.poll(pause).toBeDefined()
    clearTimeout(timers.mock.results[timers.mock.calls.indexOf(pause())].value)
    pause()[0]()
    await expectWhole(queue)

    Object.assign(link, { faults: 0, headers: { 'retry-after': '3600' } })
    const refused = start()
    await refused.settled()
    expect(refused.items[0].error.retryAfter).toBe(3_600_000)
  })
})
