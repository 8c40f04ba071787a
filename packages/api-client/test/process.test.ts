import { execFile } from 'node:child_process'
import { getEventListeners } from 'node:events'
import { inspect, promisify } from 'node:util'
import { failure, script } from '@seawall/test-support'
import { freePort, serve } from '@seawall/test-support/node'
import { expect, it, onTestFinished } from 'vitest'
import { createClient } from '../src/index.ts'
import { onEveryTransport } from './transports.ts'

onEveryTransport('in a Node process', (connect, transport) => {
  it('leaves no listener on a long-lived signal after a thousand calls', async () => {
    const { api } = await connect([{ status: 500 }, { json: 1 }])
    const { signal } = new AbortController()
    for (let batch = 0; batch < 125; batch++) {
      await Promise.allSettled(
        Array.from({ length: 8 }, () => api.get('/', { signal, deadline: 60_000 })),
      )
    }
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it.each([
    {
      status: 400,
      json: { echo: { password: 'SECRET' } },
      headers: { 'set-cookie': 'sid=SECRET' },
    },
    { fault: 'drop' },
    { fault: 'cut', json: { a: 1 } },
    { fault: 'hang' },
    { text: '{"token":"SECRET', headers: { 'content-type': 'application/json' } },
  ])('logs no secret from %j', async (reply) => {
    const { api } = await connect(reply, {
      headers: { authorization: 'Bearer SECRET', cookie: 'a=SECRET' },
    })
    const timeout = reply.fault === 'hang' ? 50 : undefined
    const error = await failure(
      api.post('/', { password: 'SECRET' }, { query: { key: 'SECRET' }, timeout }),
    )
    expect(JSON.stringify(error) + inspect(error, { depth: null })).not.toContain('SECRET')
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      kind: error.kind,
      message: error.message,
    })
  })

  it('knows that a refused connection changed nothing', async () => {
    const call = createClient({ transport }).post(`http://127.0.0.1:${await freePort()}/`, {})
    expect(await failure(call)).toMatchObject({ kind: 'network', outcomeUnknown: false })
  })

  it('counts maxResponseSize after decompression', async () => {
    const { gzipSync } = await import('node:zlib')
    const server = await serve((_, response) =>
      response.setHeader('content-encoding', 'gzip').end(gzipSync('0'.repeat(1e6))),
    )
    onTestFinished(server.close)
    const error = await failure(
      createClient({ transport, maxResponseSize: 10_000 }).get(server.url),
    )
    expect(error.message).toContain('maxResponseSize')
  })
})

it('lets a script exit by itself', async () => {
  const { url } = await script({ json: 'done' })
  const source = `
    import { createClient } from '@seawall/api-client'
    import { axiosTransport } from '@seawall/api-client/axios'
    import { nodeTransport } from '@seawall/api-client/node'
    const api = createClient({ baseURL: '${url}', timeout: 1e9, deadline: 1e12 })
    console.log(await api.get('/'), await api.get('/', { transport: axiosTransport() }))
    console.log(await api.get('/', { transport: nodeTransport(), idleTimeout: 1e9 }))`
  const flags = ['--conditions=@seawall/source', '--input-type=module', '-e', source]
  const { stdout } = await promisify(execFile)(process.execPath, flags, {
    cwd: import.meta.dirname,
  })
  expect(stdout).toBe('done done\ndone\n')
})

it('imports where the web platform is missing, as under Jest with jsdom', async () => {
  const source = `
    const names = 'TextDecoder TextEncoder fetch Headers Request Response ReadableStream TransformStream structuredClone'
    for (const name of names.split(' ')) delete globalThis[name]
    const { createClient, wrapFetch } = await import('@seawall/api-client')
    console.log(typeof createClient({ baseURL: '/api' }).get, typeof wrapFetch([]))`
  const flags = ['--conditions=@seawall/source', '--input-type=module', '-e', source]
  const { stdout } = await promisify(execFile)(process.execPath, flags, {
    cwd: import.meta.dirname,
  })
  expect(stdout).toBe('function function\n')
})

it("outlives a closing connection on Node's own undici, which cannot be paused at its end", async () => {
  const source = `
    import { createServer } from 'node:http'
    import { randomBytes } from 'node:crypto'
    import { gzipSync } from 'node:zlib'
    const { createClient } = await import('@seawall/api-client')
    const { nodeTransport } = await import('@seawall/api-client/node')
    const server = createServer((_, response) => response
      .setHeader('connection', 'close')
      .setHeader('content-encoding', 'gzip')
      .end(gzipSync(randomBytes(100_000))))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const api = createClient({ baseURL: 'http://127.0.0.1:' + server.address().port, transport: nodeTransport() })
    const stream = await api.get('/', { responseType: 'stream' })
    const blob = await api.get('/', { responseType: 'blob' })
    console.log(blob.size, (await new Response(stream).blob()).size)
    server.close()`
  const flags = ['--conditions=@seawall/source', '--input-type=module', '-e', source]
  const { stdout } = await promisify(execFile)(process.execPath, flags, {
    cwd: import.meta.dirname,
  })
  expect(stdout).toBe('100000 100000\n')
})
