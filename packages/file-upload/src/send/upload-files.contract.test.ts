import { createClient, fetchTransport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import { script } from '@seawall/test-support'
import { describe, expect, test } from 'vitest'
import { uploadFiles } from '../index.ts'

const file = (name = 'a.txt', text = 'hello') => new File([text], name, { type: 'text/plain' })
const formOf = ({ body, headers }) =>
  new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData()

describe.each([
  ['fetch', fetchTransport],
  ['axios', axiosTransport],
])('on %s', (_name, transport) => {
  async function setUp(replies, options) {
    const server = await script(replies)
    return {
      server,
      client: createClient({ baseURL: server.url, transport: transport(), ...options }),
    }
  }

  test('files and fields go in one form, and names arrive whole and composed', async () => {
    const json = { headers: { 'Content-Type': 'application/json' } }
    const { server, client } = await setUp({ json: { id: 1 } }, json)
    const names = ['r\u00e9sum\u00e9.txt', '보고서.txt', 'say "hi".txt']
    const files = names.map((name) => file(name.normalize('NFD')))
    const meta = Object.assign(Object.create(null), { a: 1 })
    const fields = { tags: ['x', 0], at: new Date(0), meta, none: null }
    const headers = new Headers({ 'x-album': '7' })
    expect(await uploadFiles(client, '/up', files, { fields, headers })).toEqual({ id: 1 })

    const [request] = await server.received()
    expect(request.headers['content-type']).toMatch(/^multipart\/form-data; boundary=/)
    expect(request.headers['x-album']).toBe('7')
    // The standard sends a quote as %22, which Node's parser undoes and Chromium's does not.
    const text = (value) => value.name?.replaceAll('%22', '"') ?? value
    expect([...(await formOf(request))].map(([key, value]) => [key, text(value)])).toEqual([
      ['tags', 'x'],
      ['tags', '0'],
      ['at', '1970-01-01T00:00:00.000Z'],
      ['meta', '{"a":1}'],
      ...names.map((name) => ['file', name]),
    ])
  })

  test('progress stays whole and in range across a retry', async () => {
    const again = (request, next) => next(request).catch(() => next(request))
    const { server, client } = await setUp([{ status: 503 }, {}], { interceptors: [again] })
    const seen = []
    const onProgress = ({ percent }) => seen.push(percent)
    await uploadFiles(client, '/up', file('a.txt', 'x'.repeat(300_000)), { onProgress })
    expect(await server.received()).toHaveLength(2)
    expect(seen.filter((percent) => !Number.isInteger(percent) || percent > 100)).toEqual([])
    expect(seen.at(-1)).toBe(100)
  })

  test('a stall is a timeout', async () => {
    const { client } = await setUp({ fault: 'hang' })
    await expect(uploadFiles(client, '/up', file(), { stallTimeout: 50 })).rejects.toMatchObject({
      kind: 'timeout',
      message: 'The upload stalled for 50 ms.',
    })
  })

  test('a signal cancels it', async () => {
    const { server, client } = await setUp({ fault: 'hang' })
    const controller = new AbortController()
    const failure = uploadFiles(client, '/up', file(), { signal: controller.signal }).catch(
      (e) => e,
    )
    await expect.poll(server.received).toHaveLength(1)
    controller.abort()
    expect((await failure).kind).toBe('aborted')
  })

  test("a refusal is the client's error", async () => {
    const { client } = await setUp({ status: 413, json: { message: 'Too large', code: 'BIG' } })
    await expect(uploadFiles(client, '/up', file())).rejects.toMatchObject({
      status: 413,
      code: 'BIG',
    })
  })
})
