import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'

/** Runs a program in a heap of 256 MB, and gives what it returns. `answering` makes a client. */
async function inSmallHeap(program) {
  const source = `
    import * as seawall from '@seawall/api-client'
    const answering = (body, init) => seawall.createClient({
      baseURL: 'http://127.0.0.1',
      transport: seawall.fetchTransport(async () => new Response(body, init)),
    })
    const endless = (text) => {
      const chunk = Buffer.from(text)
      return new ReadableStream({ pull: (controller) => controller.enqueue(chunk) })
    }
    console.log(JSON.stringify(await (async () => { ${program} })()))`
  const flags = ['--max-old-space-size=256', '--conditions=@seawall/source', '--input-type=module']
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, '-e', source], {
    cwd: import.meta.dirname,
  })
  return JSON.parse(stdout)
}

it('leaves out field paths over 500 characters, and messages past the 10,000th', async () => {
  const counts = await inSmallHeap(`
    const fields = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => ['f' + at, ['x']]))
    const counts = []
    for (const errors of [
      { qty: ['Too low'], ['k'.repeat(100_000)]: fields(1000) },
      { qty: ['Too low'], ['['.repeat(900_000)]: ['x'] },
      { ['k'.repeat(490)]: fields(60_000) },
    ]) {
      const error = await answering(JSON.stringify({ errors }), { status: 422 }).get('/').catch((e) => e)
      counts.push(Object.keys(error.fieldErrors).length)
    }
    return counts`)
  expect(counts).toEqual([1, 1, 10_000])
})

it.each([
  ['empty lines', `'data:\\n'.repeat(10_000)`, undefined],
  ['short lines', `'data:ab\\r'.repeat(10_000)`, undefined],
  [
    'lines among long comments',
    `'data:' + 'a'.repeat(20) + '\\n:' + 'b'.repeat(60_000) + '\\n'`,
    120_000,
  ],
])('refuses an endless event of %s at maxEventSize', async (_, chunk, maxEventSize) => {
  const message = await inSmallHeap(`
    const events = seawall.readEvents(answering(endless(${chunk})), '/', { maxEventSize: ${maxEventSize} })
    return events.next().catch((error) => error.message)`)
  expect(message).toContain('maxEventSize')
})

it('reads 12 MB of JSON with a long number and millions of escapes', async () => {
  const results = await inSmallHeap(`
    const json = '{"text":' + JSON.stringify('\\n'.repeat(6e6)) + ',"id":9007199254740993}'
    const results = []
    for (const bigIntegers of [undefined, 'string', 'bigint']) {
      const { text, id } = await answering(json).get('/', { bigIntegers, responseType: 'json' })
      results.push({ length: text.length, id: String(id) })
    }
    return results`)
  expect(results).toEqual([
    { length: 6e6, id: '9007199254740992' },
    { length: 6e6, id: '9007199254740993' },
    { length: 6e6, id: '9007199254740993' },
  ])
})
