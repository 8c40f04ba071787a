import { failure } from '@seawall/test-support'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { inBrowser, onEveryTransport } from '../../test/transports.ts'

const typed = (type, reply) => ({ headers: { 'content-type': type }, ...reply })
const utf8 = (text) => [...new TextEncoder().encode(text)]
const latin1 = (text) => [...text].map((char) => char.charCodeAt(0))
const utf16le = (text) => latin1(text).flatMap((unit) => [unit & 255, unit >> 8])
const utf16be = (text) => latin1(text).flatMap((unit) => [unit >> 8, unit & 255])
const cafe = '{"name":"café"}'

onEveryTransport('decoding', (connect) => {
  it('gives undefined for an answer with no body', async () => {
    const { api } = await connect([{ status: 204 }, typed('application/json'), { json: { a: 1 } }])
    expect(await api.delete('/')).toBeUndefined()
    expect(await api.get('/')).toBeUndefined()
    expect(await api.head('/')).toBeUndefined()
    // Chromium gives an empty stream.
    if (!inBrowser) expect(await api.head('/', { responseType: 'stream' })).toBeUndefined()
  })

  it.each([
    ['application/json', [0xef, 0xbb, 0xbf, ...utf8(cafe)]],
    ['application/json; charset=ISO-8859-1', latin1(cafe)],
    ['application/json; charset="windows-1252"', latin1(cafe)],
    ['application/json; charset=UTF-16', [0xff, 0xfe, ...utf16le(cafe)]],
    ['application/json; charset=UTF-16', [0xfe, 0xff, ...utf16be(cafe)]],
    ['application/json; charset=UTF-16', utf16be(cafe)],
    ['application/json; charset=utf-16le', utf16le(cafe)],
    ['application/json', [0xff, 0xfe, ...utf16le(cafe)]],
    ['application/json; charset=binary', utf8(cafe)],
    ['Application/JSON', utf8(cafe)],
    ['application/vnd.shop+json', utf8(cafe)],
    ['text/plain', utf8(cafe)],
  ])('reads JSON sent as %s (%#)', async (type, bytes) => {
    const { api } = await connect(typed(type, { bytes }))
    expect(await api.get('/')).toEqual({ name: 'café' })
  })

  it('keeps other text as a string, and other bytes as a Blob', async () => {
    const { api } = await connect([
      typed('text/plain', { text: '007' }),
      typed('text/plain', { text: '[draft] notes' }),
      typed('image/png', { bytes: [137, 80] }),
    ])
    expect(await api.get('/')).toBe('007')
    expect(await api.get('/')).toBe('[draft] notes')
    expect(await api.get('/')).toMatchObject({ size: 2, type: 'image/png' })
  })

  it.each([
    ['{"html":"<b>a</b>"}', { html: '<b>a</b>' }],
    ['true', true],
    ['OK', 'OK'],
    ['1 < 2', '1 < 2'],
  ])('reads %s, labelled as HTML, as data', async (text, data) => {
    const { api } = await connect(typed('text/html; charset=UTF-8', { text }))
    expect(await api.get('/')).toEqual(data)
  })

  it.each(['application/json', 'text/html'])('keeps the raw text of broken %s', async (type) => {
    const { api } = await connect(typed(type, { text: '{"a":1,' }))
    expect(await failure(api.get('/'))).toMatchObject({
      data: '{"a":1,',
      message: expect.stringMatching(/broken/),
    })
  })

  it.each([
    ['string', String],
    ['bigint', BigInt],
  ])('keeps big integers exact as a %s', async (bigIntegers, make) => {
    const text =
      '{"id":1311768467463790321,"low":[-9007199254740992],"safe":9007199254740991,' +
      '"float":0.12345678901234567,"e":12345678901234567e2,"text":"\\" 1311768467463790321"}'
    const reply = typed('application/json', { text })
    const { api } = await connect([reply, { ...reply, status: 409 }], { bigIntegers })
    const exact = {
      ...JSON.parse(text),
      id: make('1311768467463790321'),
      low: [make('-9007199254740992')],
    }
    expect(await api.get('/')).toEqual(exact)
    expect((await failure(api.get('/'))).data).toEqual(exact)
  })

  it('warns in development of an integer that is rounded, and of no other digits', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { api } = await connect([
      { text: '["1311768467463790321"]' },
      { text: '[1311768467463790321]' },
    ])
    await api.get('/')
    expect(warn).not.toHaveBeenCalled()
    expect(await api.get('/')).toEqual([Number('1311768467463790321')])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('bigIntegers'))
    warn.mockRestore()
  })

  it('follows responseType', async () => {
    const { api } = await connect(typed('text/html', { text: '<p>é' }))
    expect(await api.get('/', { responseType: 'text' })).toBe('<p>é')
    expect(await (await api.get('/', { responseType: 'blob' })).text()).toBe('<p>é')
    expect([...new Uint8Array(await api.get('/', { responseType: 'arrayBuffer' }))]).toEqual(
      utf8('<p>é'),
    )
    expect(await new Response(await api.get('/', { responseType: 'stream' })).text()).toBe('<p>é')
  })

  it.each([
    [/cut-off JSON/, typed('application/json', { text: '{"items":[1,' })],
    [/HTML page/, typed('text/html', { text: '<h1>Sign in to the Wi-Fi</h1>' })],
    [/HTML page/, typed('application/json', { text: '<!DOCTYPE html><title>App</title>' })],
    [/charset/, typed('application/json', { bytes: latin1(cafe) })],
  ])('refuses a 200 that is %s', async (cause, reply) => {
    const { api } = await connect(reply)
    const error = await failure(api.get('/'))
    expect(error).toMatchObject({ kind: 'invalid-response', status: 200, code: 'INVALID_RESPONSE' })
    expect(error.message).toMatch(cause)
  })

  it('stops reading an answer over maxResponseSize', async () => {
    const { api } = await connect(
      { text: 'x'.repeat(2 ** 16), repeat: 200 },
      { maxResponseSize: 100_000 },
    )
    const error = await failure(api.get('/'))
    expect(error.kind).toBe('invalid-response')
    expect(error.message).toContain('maxResponseSize (100000 bytes)')
  })

  it('refuses an answer that passes maxResponseSize with its last byte', async () => {
    const reply = { text: 'x'.repeat(2 ** 16), repeat: 32 }
    const { api } = await connect(reply, { maxResponseSize: 2 ** 21 - 1 })
    for (let round = 0; round < 5; round++) {
      expect((await failure(api.get('/'))).kind).toBe('invalid-response')
    }
  })

  it('keeps the status of an error whose body is over 1 MiB', async () => {
    const { api } = await connect({ status: 502, text: 'x'.repeat(2 ** 16), repeat: 64 })
    const error = await failure(api.get('/'))
    expect([error.kind, error.status, error.data]).toEqual(['server', 502, undefined])
  })

  it('checks and maps the data by its schema', async () => {
    const schema = z.object({ lines: z.array(z.object({ at: z.coerce.date() })) })
    const { api } = await connect([
      { json: { lines: [{ at: '2026-03-01' }] } },
      { json: { lines: [{ at: 'soon' }] } },
    ])
    expect(await api.get('/', { schema })).toEqual({ lines: [{ at: new Date('2026-03-01') }] })
    const error = await failure(api.post('/', {}, { schema }))
    expect(error).toMatchObject({ kind: 'invalid-response', outcomeUnknown: true })
    expect(error.message).toContain('lines.0.at')
  })

  it('gives the status, headers and final URL from request()', async () => {
    const { api, server } = await connect({
      paths: {
        '/old': [{ status: 302, headers: { location: '{url}/new' } }],
        '/new': [{ status: 201, json: 1, headers: { 'X-Total': '7' } }],
      },
    })
    const { status, headers, data, url } = await api.request({ url: '/old' })
    expect([status, headers.get('x-total'), data, url]).toEqual([201, '7', 1, `${server.url}/new`])
  })

  it('marks only the answer of a redirect as redirected', async () => {
    const moved = [{ status: 302, headers: { location: '{url}/new' } }]
    const { api, server } = await connect({ paths: { '/old': moved, '*': [{ status: 404 }] } })
    const get = async (url) => (await failure(api.get(url, { query: { q: "it's" } }))).response
    expect(await get('/old')).toMatchObject({ url: `${server.url}/new`, redirected: true })
    expect(await get('/a')).not.toHaveProperty('redirected')
  })

  it('reports download progress, with and without a total', async () => {
    const { api } = await connect([
      { text: 'x'.repeat(5000) },
      { text: 'x'.repeat(1000), repeat: 3 },
    ])
    const events = []
    const options = { onDownloadProgress: (event) => events.push(event) }
    await api.get('/', options)
    expect(events.at(-1)).toEqual({ loaded: 5000, total: 5000, percent: 100 })
    await api.get('/', options)
    expect(events.at(-1).loaded).toBe(3000)
  })
})
