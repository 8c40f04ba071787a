import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { digest, echo, json } from '../answers.ts'

export function bodies(open) {
  test('each kind of body arrives whole, by fetch and by XHR', async () => {
    const tab = await open(echo)
    const [byFetch, byXhr] = await tab.run(({ api }) => {
      const form = new FormData()
      form.set('note', 'größer')
      form.set('file', new File(['abc'], '사진.txt'))
      const kinds = [
        { emoji: '🌊' },
        new URLSearchParams({ q: 'a b&c' }),
        new Blob(['a,b'], { type: 'text/csv' }),
        new TextEncoder().encode('bytes').subarray(1, 4),
        form,
      ]
      const send = (options) => Promise.all(kinds.map((body) => api.post('/echo', body, options)))
      return Promise.all([send({}), send({ onUploadProgress() {} })])
    })
    expect(byFetch).toMatchObject([
      { type: 'application/json', text: '{"emoji":"🌊"}' },
      { type: expect.stringContaining('x-www-form-urlencoded'), text: 'q=a%20b%26c' },
      { type: 'text/csv', text: 'a,b' },
      { text: 'yte' },
      [
        ['note', 'größer'],
        ['file', '사진.txt', digest('abc')],
      ],
    ])
    expect(byXhr).toEqual(byFetch)
  })

  test('an upload reports progress that only grows, and ends at 100', async () => {
    const tab = await open(echo)
    const size = 8 * 2 ** 20
    const { parts, percents } = await tab.run(async ({ api, uploadFiles }, size) => {
      const percents = []
      const file = new File([new Uint8Array(size).fill(7)], 'cafe\u0301.bin')
      const onProgress = ({ percent }) => percents.push(percent)
      return { parts: await uploadFiles(api, '/echo', [file], { key: 'f', onProgress }), percents }
    }, size)
    expect(parts).toEqual([['f', 'caf\u00e9.bin', digest(Buffer.alloc(size, 7))]])
    expect(percents).toEqual(percents.toSorted((one, other) => one - other))
    expect(percents.at(-1)).toBe(100)
  })

  test("progress comes from the browser, before the server's answer", async () => {
    const tab = await open((request) => request.resume())
    const first = await tab.run(
      ({ api }) =>
        new Promise((onUploadProgress) => {
          api.post('/never', new Blob([new Uint8Array(2 ** 22)]), { onUploadProgress })
        }),
    )
    expect(first.total).toBe(2 ** 22)
    expect(first.loaded).toBeGreaterThan(0)
  })

  test('answers are decoded by their charset and encoding, with exact integers', async () => {
    const type = 'application/json'
    const answers = {
      '/api/bom': [{ 'content-type': type }, '\ufeff"é"'],
      '/api/latin': [
        { 'content-type': `${type}; charset=ISO-8859-1` },
        Buffer.from('"é"', 'latin1'),
      ],
      '/api/wide': [{ 'content-type': `${type}; charset=UTF-16LE` }, Buffer.from('"é"', 'utf16le')],
      '/api/gzip': [{ 'content-type': type, 'content-encoding': 'gzip' }, gzipSync('"é"')],
      '/api/big': [{ 'content-type': type }, '9007199254740993'],
    }
    const tab = await open(({ url }, response) => {
      const [headers, body] = answers[url]
      response.writeHead(200, headers).end(body)
    })
    const read = await tab.run(
      ({ api }, urls) =>
        Promise.all(urls.map((url) => api.get(url.slice(4), { bigIntegers: 'string' }))),
      Object.keys(answers),
    )
    expect(read).toEqual(['é', 'é', 'é', 'é', '9007199254740993'])
  })

  test('a download has its name and bytes, and a refused one its field errors', async () => {
    const tab = await open(({ url }, response) => {
      if (url === '/api/bad') return json(response, { errors: { month: ['Unknown.'] } }, 422)
      response.setHeader('content-disposition', "attachment; filename*=UTF-8''M%C3%A4rz.csv")
      response.end('a,b')
    })
    const outcome = await tab.run(async ({ api, download, failure }) => {
      const { blob, filename } = await download(api, '/report')
      return [filename, await blob.text(), await failure(download(api, '/bad'))]
    })
    const refusal = { kind: 'validation', fieldErrors: { month: ['Unknown.'] } }
    expect(outcome).toMatchObject(['März.csv', 'a,b', refusal])
  })
}
