import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseJson, stringifyWithBigInts } from '../src/big-integers.ts'
import { findLink } from '../src/follow/link-header.ts'
import * as seawall from '../src/index.ts'
import { filenameOf } from '../src/streams/filename.ts'

const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) }
const textOf = (...words) =>
  fc
    .array(fc.oneof(fc.constantFrom(...words), fc.stringMatching(/^[ -~]{0,3}$/)), {
      maxLength: 20,
    })
    .map((parts) => parts.join(''))

const key = fc.oneof(
  fc.constantFrom(
    ...'error errors detail details title message code param loc source pointer field fieldViolations __proto__ toString'.split(
      ' ',
    ),
  ),
  textOf('[', ']', '.', '#/', '~1', '$', 'base'),
)
const { body } = fc.letrec((tie) => ({
  body: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(key, fc.constantFrom(null, 0, true, 'Is wrong.')),
    fc.array(tie('body'), { maxLength: 3 }),
    fc.dictionary(key, tie('body'), { maxKeys: 4 }),
  ),
}))

it('makes an error of any body', () => {
  const property = fc.property(body, fc.constantFrom(400, 403, 422, 429), (data, status) => {
    const error = seawall.errorFromResponse({ status, data, url: '', headers: new Headers() })
    const texts = [error.message, error.code, ...Object.values(error.fieldErrors).flat()]
    expect(texts.filter((text) => typeof text !== 'string')).toEqual([])
  })
  fc.assert(property, runs)
})

it('reads a wait of up to a day, or none, from any headers', () => {
  const name = fc.constantFrom(
    'retry-after',
    'retry-after-ms',
    'ratelimit',
    'x-ratelimit-reset',
    'x-ratelimit-remaining',
    'date',
    'age',
  )
  const value = textOf(
    '0',
    '9'.repeat(200),
    ',',
    ';r=0',
    ';t=',
    '"',
    '.',
    'Sun, 06 Nov 1994 08:49:37',
    ' GMT',
  )
  const property = fc.property(fc.array(fc.tuple(name, value)), (headers) => {
    const wait = seawall.readRetryAfter({ status: 429, headers: new Headers(headers) }) ?? 0
    expect(wait).toSatisfy((ms) => Number.isInteger(ms) && ms >= 0 && ms <= 86_400_000)
  })
  fc.assert(property, runs)
})

it('finds the next link behind any quoted title', () => {
  const property = fc.property(textOf('<', '>', ',', ';', '"', '\\', 'rel=next'), (title) => {
    const header = `</a>; title=${JSON.stringify(title)}, </b>; rel=next`
    expect(findLink(header, 'next')).toBe('/b')
  })
  fc.assert(property, runs)
})

it('gives a safe name for any Content-Disposition', () => {
  const header = textOf(
    'filename=',
    "filename*=UTF-8''",
    '"',
    ';',
    '%',
    '%2F',
    '%00',
    '\\',
    '..',
    'CON',
    '\xe9'.repeat(150),
  )
  const property = fc.property(header, (disposition) => {
    const name = filenameOf(disposition, 'http://127.0.0.1/')
    expect(name).not.toMatch(/^$|^[. ]|[. ]$|[/\\:\p{Cc}]|^con(\.|$)/iu)
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255)
  })
  fc.assert(property, runs)
})

it('keeps a big integer beside any text', () => {
  const text = textOf('"', '\\', '9007199254740993', '\n')
  const property = fc.property(text, fc.bigInt({ min: 2n ** 53n, max: 2n ** 80n }), (name, id) => {
    const data = [name, id, name, -id]
    expect(parseJson(stringifyWithBigInts(data), 'bigint')).toEqual(data)
  })
  fc.assert(property, runs)
})

it.each(['readEvents', 'readLines'])('%s gives the same, however any text is cut', async (name) => {
  async function read(bytes, size) {
    const chunks = []
    for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size))
    const transport = seawall.fetchTransport(async () => new Response(ReadableStream.from(chunks)))
    const items = seawall[name](seawall.createClient({ transport }), 'http://127.0.0.1/')
    return Array.fromAsync(items).catch((error) => {
      expect(error.kind).toBe('invalid-response')
      return error.message
    })
  }
  const text = textOf(
    'data:',
    '\ndata: 1\n\n',
    'id:',
    'event:',
    '\r',
    '\n',
    '\r\n',
    '\uFEFF',
    '"한"',
  )
  const property = fc.asyncProperty(text, fc.integer({ min: 1, max: 5 }), async (given, size) => {
    expect(await read(Buffer.from(given), size)).toEqual(await read(Buffer.from(given), 1000))
  })
  await fc.assert(property, runs)
})
