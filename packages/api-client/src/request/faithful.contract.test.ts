import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { onEveryTransport } from '../../test/transports.ts'

const file = new File(['hello'], 'a.txt', { type: 'text/plain' })
const typed = (type) => ({ headers: { 'Content-Type': type } })

/** Like Day.js and Luxon: inner fields, and a `toJSON`. */
class Day {
  inner = { year: 2026 }
  constructor(text) {
    this.text = text
  }
  toJSON() {
    return this.text
  }
}

class Secretive {
  #amount = 1
  get amount() {
    return this.#amount
  }
}

onEveryTransport('what goes over the wire', (connect) => {
  it.each(
    [
      file,
      new Map([['a', 1]]),
      new Set([1]),
      new Uint8Array(2),
      new ArrayBuffer(2),
      new FormData(),
      new URLSearchParams('a=1'),
      new Headers(),
      new ReadableStream(),
      Promise.resolve(1),
      new Error('lost'),
      /a/,
      new Secretive(),
      new Date(NaN),
      NaN,
      Infinity,
      1n,
    ].map((value) => [value]),
  )('refuses what JSON would lose, and names the field (%#)', async (value) => {
    const { api, server } = await connect()
    const error = await failure(api.post('/', { lines: [{ extra: value }] }))
    expect(error).toMatchObject({
      kind: 'setup',
      message: expect.stringContaining('"lines.0.extra"'),
    })
    expect(await server.received()).toEqual([])
  })

  it('sends class instances, toJSON values and a repeated object as JSON', async () => {
    const { api, last } = await connect()
    const shared = new (class Line {
      qty = 1
    })()
    await api.post('/', {
      a: shared,
      b: shared,
      on: new Day('d'),
      none: undefined,
      empty: new (class {})(),
    })
    expect((await last()).body).toBe('{"a":{"qty":1},"b":{"qty":1},"on":"d","empty":{}}')
  })

  it('sends an object as multipart where that type is declared', async () => {
    const { api, last } = await connect()
    const data = { name: 'Ann', files: [file, file], meta: { on: new Day('d'), n: 0 }, none: null }
    await api.post('/', data, typed('Multipart/Form-Data'))
    const { body, headers } = await last()
    const parts = [...(await new Response(body, { headers }).formData())]
    expect(parts.map(([name, value]) => [name, value.name ?? value])).toEqual([
      ['name', 'Ann'],
      ['files', 'a.txt'],
      ['files', 'a.txt'],
      ['meta[on]', 'd'],
      ['meta[n]', '0'],
    ])
    expect(await parts[1][1].text()).toBe('hello')
  })

  it('writes toJSON values in a path, a query and a form', async () => {
    const { api, last } = await connect()
    const values = { on: [new Day('d')], back: new URL('http://a.test/b') }
    const text = 'on=d&back=http%3A%2F%2Fa.test%2Fb'
    await api.post('/{day}', values, {
      path: { day: new Day('d') },
      query: values,
      ...typed('application/x-www-form-urlencoded'),
    })
    expect(await last()).toMatchObject({ url: `/d?${text}`, body: text })
  })

  it.each([[file], [/a/], [new Day(null)], [new Uint8Array(1)]])(
    'refuses a query or form value that has no text (%#)',
    async (value) => {
      const { api } = await connect()
      const inQuery = await failure(api.get('/', { query: { a: { b: value } } }))
      const inForm = await failure(
        api.post('/', { a: { b: value } }, typed('application/x-www-form-urlencoded')),
      )
      for (const error of [inQuery, inForm]) {
        expect(error).toMatchObject({ kind: 'setup', message: expect.stringContaining('"a[b]"') })
      }
    },
  )

  it('sends the body of a DELETE, and refuses that of a GET', async () => {
    const { api, last } = await connect()
    await api.delete('/', { body: { ids: [1] } })
    expect(await last()).toMatchObject({ method: 'DELETE', body: '{"ids":[1]}' })
    expect((await failure(api.get('/', { body: {} }))).kind).toBe('setup')
  })

  it('states the length of the body that it sends, not a forwarded one', async () => {
    const { api, last } = await connect()
    await api.post('/', { name: 'é' }, { headers: { 'Content-Length': 2 }, timeout: 2000 })
    expect(await last()).toMatchObject({
      body: '{"name":"é"}',
      headers: { 'content-length': '13' },
    })
  })

  it('sends a BigInt as a number with bigIntegers', async () => {
    const { api, last } = await connect({}, { bigIntegers: 'bigint' })
    await api.post('/', { id: -1311768467463790321n, text: '12' })
    expect((await last()).body).toBe('{"id":-1311768467463790321,"text":"12"}')
  })

  it('takes a URL, and a querySerializer', async () => {
    const querySerializer = ({ ids }) => `?ids=${ids.join('|')}#`
    const { api, server, last } = await connect({}, { querySerializer })
    await api.get(new URL(`${server.url}/a?keep=1&ids=0`), { query: { ids: [1, 2] } })
    expect((await last()).url.replace('%7C', '|')).toBe('/a?keep=1&ids=1|2%23')
    expect((await failure(api.get('/', { query: {} }))).message).toContain('querySerializer')
  })

  it('asks for JSON in a way that Rails does not take for a browser', async () => {
    const { api, last } = await connect()
    await api.get('/')
    expect((await last()).headers.accept).not.toContain('*/*')
  })

  it('sends the chunks of an async iterable', async () => {
    const { api, last } = await connect()
    async function* chunks() {
      yield new TextEncoder().encode('one ')
      yield new TextEncoder().encode('two')
    }
    await api.post('/', chunks())
    expect((await last()).body).toBe('one two')
  })
})
