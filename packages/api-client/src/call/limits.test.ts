import { setTimeout as sleep } from 'node:timers/promises'
import { failure } from '@seawall/test-support'
import { serve } from '@seawall/test-support/node'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { listen } from '../../test/servers.ts'
import { onEveryTransport } from '../../test/transports.ts'
import { createClient, fetchTransport } from '../index.ts'

afterEach(() => vi.useRealTimers())

const url = 'http://127.0.0.1/'
const answer = { status: 200, headers: new Headers(), data: 1, url }

/** An answer of twenty pieces, `gap` milliseconds apart. */
const flowing = (gap) => async () =>
  new Response(
    ReadableStream.from(
      (async function* () {
        for (let count = 0; count < 20; count++) {
          await new Promise((resolve) => setTimeout(resolve, gap))
          yield new Uint8Array([120])
        }
      })(),
    ),
  )

it.each([
  [{ idleTimeout: 2000 }, {}, 1000, 'x'.repeat(20)],
  [{ timeout: 5000 }, { idleTimeout: 2000 }, 1000, 'x'.repeat(20)],
  [{}, { idleTimeout: 2000, timeout: 5000 }, 1000, 'its timeout of 5000'],
  [{ idleTimeout: 2000 }, { timeout: 5000 }, 1000, 'its timeout of 5000'],
  [{ idleTimeout: 2000 }, {}, 3000, 'its idleTimeout of 2000'],
])('with %j and %j, pieces %i ms apart give %s', async (options, call, gap, expected) => {
  vi.useFakeTimers()
  const api = createClient({ ...options, transport: fetchTransport(flowing(gap)) })
  const result = api.get(url, call).catch((error) => error.message)
  await vi.runAllTimersAsync()
  expect(await result).toContain(expected)
})

const endless = { '~standard': { validate: () => new Promise(() => {}) } }

it.each([
  [{}, 10_000],
  [{ timeout: false }, 10_000],
  [{ deadline: 700 }, 700],
])('ends the wait for a schema, with %j, after %i ms', async (options, ms) => {
  vi.useFakeTimers()
  const start = Date.now()
  const error = failure(
    createClient({ transport: async () => answer }).post(url, {}, { schema: endless, ...options }),
  )
  await vi.runAllTimersAsync()
  expect(await error).toMatchObject({
    kind: 'timeout',
    message: expect.stringMatching(/schema/),
    outcomeUnknown: true,
  })
  expect(Date.now() - start).toBe(ms)
})

it('lets the caller end the wait for a schema, and reports one that throws', async () => {
  const api = createClient({ transport: async () => answer })
  const controller = new AbortController()
  const waiting = failure(api.get(url, { schema: endless, signal: controller.signal }))
  await sleep(1)
  controller.abort()
  expect((await waiting).kind).toBe('aborted')
  const cause = new Error('broken')
  const schema = { '~standard': { validate: () => Promise.reject(cause) } }
  expect(await failure(api.get(url, { schema }))).toMatchObject({ kind: 'invalid-response', cause })
})

onEveryTransport('limits on a real connection', (connect, transport) => {
  it.each(['hang', 'stall'])('ends a %s at idleTimeout', async (fault) => {
    const { api } = await connect({ fault, text: 'abcd' })
    expect((await failure(api.get('/', { idleTimeout: 60 }))).message).toContain('idleTimeout')
  })

  it('counts an upload only as the server takes it, so that idleTimeout sees it flow', async () => {
    const arrived = Promise.withResolvers()
    const server = await serve((request, response) => arrived.resolve({ request, response }))
    onTestFinished(server.close)
    let percent = 0
    const call = createClient({ transport }).post(server.url, new Blob([Buffer.alloc(2 ** 25)]), {
      idleTimeout: 30_000,
      onUploadProgress: (progress) => (percent = progress.percent),
    })
    const { request, response } = await arrived.promise
    await sleep(400)
    expect(percent).toBeLessThan(100)
    request.resume().on('end', () => response.end())
    await call
    await expect.poll(() => percent).toBe(100)
  })

  it('follows a redirect with an upload that is watched', async () => {
    const moved = [{ status: 307, headers: { location: '{url}/new' } }]
    const { api, last } = await connect({ paths: { '/': moved, '/new': [{ json: 1 }] } })
    expect(await api.post('/', new Blob(['file']), { idleTimeout: 30_000 })).toBe(1)
    expect((await last()).body).toBe('file')
  })

  it('keeps idleTimeout on a stream, and closes its connection', async () => {
    const closed = Promise.withResolvers()
    const server = await listen((_, response) => response.on('close', closed.resolve).write('a'))
    const stream = await createClient({ transport }).get(server.url, {
      responseType: 'stream',
      idleTimeout: 500,
    })
    expect((await failure(new Response(stream).text())).kind).toBe('timeout')
    await closed.promise
  })

  it("ends a stream by the caller's signal, though an interceptor replaced it", async () => {
    const replace = (request, next) => next({ ...request, signal: new AbortController().signal })
    const { api } = await connect({ fault: 'stall', text: 'abcd' }, { interceptors: [replace] })
    const controller = new AbortController()
    const stream = await api.get('/', { responseType: 'stream', signal: controller.signal })
    const reading = failure(new Response(stream).text())
    controller.abort()
    expect(await reading).toBeInstanceOf(Error)
  })

  it('does not take a progress listener that throws for a failure', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { api } = await connect({ json: 1 })
    const onDownloadProgress = () => undefined.percent
    expect(await api.get('/', { onDownloadProgress })).toBe(1)
    expect(logged).toHaveBeenCalledWith(expect.any(TypeError))
    logged.mockRestore()
  })
})
