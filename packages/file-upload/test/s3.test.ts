import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium, readBody, servePage } from '@seawall/test-support/node'
import { AwsClient } from 'aws4fetch'
import { afterAll, expect, test } from 'vitest'
import { credentials, serveBucket } from './s3-server.ts'

const here = (name) => join(import.meta.dirname, name)
const bucket = await serveBucket()
const signer = new AwsClient({ ...credentials, service: 's3', region: 'eu-west-1' })
const signed = []
let mistakes = []

const site = await servePage(here('s3-page.ts'), async (request, response) => {
  if (request.headers.authorization !== 'Bearer our-token') return response.writeHead(401).end()
  const { id, name, type, size } = JSON.parse(await readBody(request))
  const key = `${id}/${name}`
  const headers = { 'content-type': type }
  const { datetime, length = size } = mistakes.shift() ?? {}
  const target = `${bucket.url}/${id}/${encodeURIComponent(name)}?X-Amz-Expires=300`
  const { url } = await signer.sign(target, {
    method: 'PUT',
    headers: { ...headers, 'content-length': `${length}` },
    aws: { signQuery: true, allHeaders: true, datetime },
  })
  signed.push(key)
  response.writeHead(200, { 'content-type': 'application/json', 'set-cookie': 'session=ours' })
  response.end(JSON.stringify({ url, key, headers }))
})
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close(), bucket.close()]))

const size = 2_000_000
async function upload() {
  const page = await browser.newPage()
  await page.goto(site.url)
  await page.evaluate(
    `void queue.add(new File([new Uint8Array(${size}).fill(7)], '여행 a+b (1).pdf', { type: 'application/pdf' }))`,
  )
  const item = () =>
    page.evaluate(
      'queue.settled().then(() => queue.items.map(({ status, data, error }) => ({ status, data, kind: error?.kind }))[0])',
    )
  return { page, item }
}

test('the guide shows the code that is tested', () => {
  const guide = readFileSync(here('../docs/guides/s3.md'), 'utf8')
  expect(guide).toContain(readFileSync(here('s3-sender.ts'), 'utf8'))
})

test('a file reaches the bucket whole, with progress, and with no token or cookie of ours', async () => {
  const { page, item } = await upload()
  const { status, data: key } = await item()
  expect(status).toBe('done')
  const { body, headers } = bucket.objects.get(key)
  expect(body.equals(Buffer.alloc(size, 7))).toBe(true)
  expect(JSON.stringify(headers)).not.toMatch(/our-token|ours|correlation|idempotency/)
  expect(await page.evaluate('percents')).toContain(100)
})

test.each([{ datetime: '20200101T000000Z' }, { length: 1 }])(
  'a URL signed with %j is refused, and Retry gets a new one',
  async (mistake) => {
    mistakes = [mistake]
    const { page, item } = await upload()
    expect(await item()).toMatchObject({ status: 'failed', kind: 'forbidden' })
    await page.evaluate('queue.retry()')
    expect(await item()).toMatchObject({ status: 'done', data: signed.at(-1) })
  },
)
