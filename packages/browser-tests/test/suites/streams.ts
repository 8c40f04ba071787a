import { once } from 'node:events'
import { expect, test } from 'vitest'
import { echo } from '../answers.ts'

const eventStream = { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }

export function streams(open, engine) {
  test('an async iterable is sent as its bytes', async () => {
    const tab = await open(echo)
    const { text } = await tab.run(({ api }) => {
      async function* words() {
        for (const word of ['sea', 'wall']) yield new TextEncoder().encode(word)
      }
      return api.post('/echo', words())
    })
    expect(text).toBe('seawall')
  })

  test('a ReadableStream is sent as its bytes or fails, and is never sent as its name', async () => {
    const tab = await open(echo)
    const outcome = await tab.run(({ api }) =>
      api.post('/echo', new Blob(['seawall']).stream()).catch(({ kind }) => ({ kind })),
    )
    // Chromium streams a body, which it does over HTTP/2 only.
    expect(outcome).toMatchObject(engine === 'chromium' ? { kind: 'network' } : { text: 'seawall' })
  })

  test('events arrive as they are sent, and leaving the loop closes the connection', async () => {
    let closed
    const tab = await open((_, response) => {
      closed = once(response, 'close')
      response.writeHead(200, eventStream).write('event: price\nid: 1\ndata: 5 €\n\n')
    })
    const first = await tab.run(async ({ api, readEvents }) => {
      for await (const event of readEvents(api, '/prices')) return event
    })
    expect(first).toEqual({ event: 'price', id: '1', data: '5 €' })
    await closed
  })

  test('a stream of events that is cut resumes after the last id', async () => {
    const answers = []
    const tab = await open(({ headers }, response) => {
      answers.push(response.writeHead(200, eventStream))
      const last = headers['last-event-id']
      if (last) response.end(`data: after ${last}\n\n`)
      else response.write('retry: 10\nid: 7\ndata: first\n\n')
    })
    const first = await tab.run((kit) => {
      kit.events = kit.readEvents(kit.api, '/news')[Symbol.asyncIterator]()
      return kit.events.next()
    })
    answers[0].socket.resetAndDestroy()
    const second = await tab.run(({ events }) => events.next())
    expect([first.value.data, second.value?.data]).toEqual(['first', 'after 7'])
  })

  test('lines are read across a character that is split', async () => {
    const bytes = Buffer.from('{"a":1}\n{"a":"🌊"}\n')
    let answer
    const tab = await open((_, response) => {
      answer = response.writeHead(200, { 'content-type': 'application/x-ndjson' })
      response.write(bytes.subarray(0, 16))
    })
    const first = await tab.run((kit) => {
      kit.lines = kit.readLines(kit.api, '/lines')[Symbol.asyncIterator]()
      return kit.lines.next()
    })
    answer.end(bytes.subarray(16))
    const second = await tab.run(({ lines }) => lines.next())
    expect([first.value, second.value]).toEqual([{ a: 1 }, { a: '🌊' }])
  })

  test("the caller's signal ends a stream after its call has resolved", async () => {
    let closed
    const tab = await open((_, response) => {
      closed = once(response, 'close')
      response.writeHead(200, eventStream).write('data: 1\n\n')
    })
    const error = await tab.run(async ({ api, failure, readEvents }) => {
      const controller = new AbortController()
      const events = readEvents(api, '/open', { signal: controller.signal })[Symbol.asyncIterator]()
      await events.next()
      const waiting = failure(events.next())
      controller.abort()
      return waiting
    })
    expect(error).toMatchObject({ kind: 'aborted' })
    await closed
  })
}
