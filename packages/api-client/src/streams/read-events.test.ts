import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { listen } from '../../test/servers.ts'
import { onEveryTransport } from '../../test/transports.ts'
import { createClient, fetchTransport, readEvents, readLines } from '../index.ts'

const head = { 'content-type': 'text/event-stream' }

onEveryTransport('an event stream that is cut', (_, transport) => {
  /** Cuts the first connection when its event has been read, and answers the later ones by `rest`. */
  async function follow(options, rest, clientOptions) {
    let first
    const server = await listen((_, response, count) => {
      if (count > 1) return rest(response, count)
      first = response.writeHead(200, head)
      first.write('retry: 1\nid: 한1\ndata: a\n\ndata: half')
    })
    let tokens = 0
    const sign = (request, next) =>
      next({ ...request, headers: { ...request.headers, authorization: `${++tokens}` } })
    const api = createClient({ transport, interceptors: [sign], ...clientOptions })
    const seen = []
    try {
      for await (const { data } of readEvents(api, server.url, options)) {
        seen.push(data)
        first.destroy()
      }
    } catch (error) {
      seen.push(error)
    }
    return { seen, received: server.received }
  }
  const finish = (response) => response.writeHead(200, head).end('data: b\n\n')

  it('resumes through a restart, with the last id and a fresh token', async () => {
    const { seen, received } = await follow({}, (response, count) =>
      count === 2 ? response.writeHead(503).end() : finish(response),
    )
    expect(seen).toEqual(['a', 'b'])
    const { authorization, 'last-event-id': id } = received[2].headers
    expect([authorization, Buffer.from(id, 'latin1').toString()]).toEqual(['3', '한1'])
  })

  it.each([
    [{ method: 'POST' }, {}, 1],
    [{ idempotent: false }, {}, 1],
    [{ method: 'POST' }, { idempotent: true }, 2],
    [{ method: 'POST', headers: { 'Idempotency-Key': 'k' } }, {}, 2],
  ])('with %j on a client with %j is opened %i times', async (options, clientOptions, count) => {
    const { seen, received } = await follow(options, finish, clientOptions)
    expect(received).toHaveLength(count)
    expect(seen[1]).toEqual(count === 2 ? 'b' : expect.objectContaining({ kind: 'network' }))
  })

  it.each([
    [503, 4],
    [401, 2],
  ])('gives up on %i after %i requests', async (status, count) => {
    const { seen, received } = await follow({ maxReconnects: 3 }, (response) =>
      response.writeHead(status).end(),
    )
    expect([seen[1].status, received.length]).toEqual([status, count])
  })

  it('closes the connection when its reader leaves', async () => {
    const closed = Promise.withResolvers()
    const { url } = await listen((_, response) =>
      response.writeHead(200, head).on('close', closed.resolve).write('data: a\n\n'),
    )
    for await (const { data } of readEvents(createClient({ transport }), url)) {
      expect(data).toBe('a')
      break
    }
    await closed.promise
  })
})

it('reads the same, however the bytes are cut into chunks', async () => {
  const byteByByte = (text) => {
    const chunks = [...Buffer.from(text)].map((byte) => new Uint8Array([byte]))
    return createClient({
      transport: fetchTransport(async () => new Response(ReadableStream.from(chunks))),
    })
  }
  const url = 'http://127.0.0.1/'
  const events = await Array.fromAsync(readEvents(byteByByte('data: 한\r\ndata: b\r\n\r\n'), url))
  expect(events.map(({ data }) => data)).toEqual(['한\nb'])
  expect(await Array.fromAsync(readLines(byteByByte('"한"\r\n2'), url))).toEqual(['한', 2])
  expect((await failure(readEvents(byteByByte(''), url, { maxEventSize: 0 }).next())).kind).toBe(
    'setup',
  )
})

/** Answers each opening with the next text. One that ends in `…` is cut there, and none left is a 204. */
async function readThrough(texts, options) {
  const ids = []
  async function* bodyOf(text) {
    yield Buffer.from(`retry: 0\n${text.replace('…', '')}`)
    if (text.endsWith('…')) throw new TypeError('terminated')
  }
  const transport = fetchTransport(async (_, { headers }) => {
    const text = texts[ids.push(headers['last-event-id']) - 1]
    return text === undefined
      ? new Response(null, { status: 204 })
      : new Response(ReadableStream.from(bodyOf(text)))
  })
  const events = readEvents(createClient({ transport }), 'http://127.0.0.1/', options)
  return { events: await Array.fromAsync(events, ({ data, id }) => `${id}:${data}`), ids }
}

it.each([
  ['id: 39\ndata: a\n\nid: 40\n\n…', '40'],
  ['id: 39\ndata: a\n\nid: 40\n…', '39'],
  ['id: 39\ndata: a\n\nid\n\n…', undefined],
  ['id: 39\ndata: a\n\nid: 4\0\n\n…', '39'],
])('after %j, resumes from %s', async (text, id) => {
  expect(await readThrough([text, 'data: b\n\n'])).toEqual({
    events: ['39:a', `${id}:b`],
    ids: [undefined, id],
  })
})

it('with `reopen`, goes on after each clean end until a 204', async () => {
  const texts = ['id: 1\ndata: a\n\n', '', '', 'data: b\n\n']
  expect(await readThrough(texts, { reopen: true, maxReconnects: 1 })).toEqual({
    events: ['1:a', '1:b'],
    ids: [undefined, '1', '1', '1', '1'],
  })
  expect((await readThrough(texts)).ids).toHaveLength(1)
  expect((await readThrough(texts, { reopen: true, method: 'POST' })).ids).toHaveLength(1)
})
