import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { onEveryTransport } from '../../test/transports.ts'
import { readEvents } from '../index.ts'

const events = (text) => ({ text, headers: { 'content-type': 'text/event-stream' } })
const all = (items) => Array.fromAsync(items)

onEveryTransport('readEvents', (connect) => {
  it.each(['\n', '\r\n', '\r'])('reads events whose lines end in %j', async (end) => {
    const text =
      '\uFEFFdata: é\ndata:two\n\n: ping\n\nevent: paid\nid: 7\ndata: {}\n\ndata: last\n\n'
    const { api, last } = await connect(events(text.replaceAll('\n', end)))
    expect(await all(readEvents(api, '/', { method: 'POST', body: { q: 1 } }))).toEqual([
      { event: 'message', data: 'é\ntwo', id: undefined },
      { event: 'paid', data: '{}', id: '7' },
      { event: 'message', data: 'last', id: '7' },
    ])
    expect(await last()).toMatchObject({
      body: '{"q":1}',
      headers: { accept: 'text/event-stream' },
    })
  })

  it.each([
    [{ status: 403 }, /403/],
    [{ json: {} }, /not an event stream/],
    [events(`data: ${'x'.repeat(101)}\n\n`), /maxEventSize/],
    [{ ...events('x'.repeat(4096)), repeat: 3 }, /maxEventSize/],
  ])('fails, and does not try again (%#)', async (reply, message) => {
    const { api, server } = await connect(reply)
    expect((await failure(all(readEvents(api, '/', { maxEventSize: 100 })))).message).toMatch(
      message,
    )
    expect(await server.received()).toHaveLength(1)
  })

  it('ends on 204', async () => {
    const { api } = await connect({ status: 204 })
    expect(await all(readEvents(api, '/'))).toEqual([])
  })

  it('ends with an error when the caller aborts', async () => {
    const { api } = await connect({ ...events('data: 1\n\n'.repeat(500)), fault: 'stall' })
    const controller = new AbortController()
    const stream = readEvents(api, '/', { signal: controller.signal })
    await stream.next()
    controller.abort()
    expect((await failure(stream.next())).kind).toBe('aborted')
  })
})
