import { randomBytes } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { readBody } from '@seawall/test-support/node'
import { expect, test } from 'vitest'
import { usePage } from './open-page.ts'
import { createTusServer, scratchFolder, sha256 } from './tus-server.ts'

const open = usePage()
const megabyte = 2 ** 20
const bytes = randomBytes(40 * megabyte)

async function openThrottled(flags, handler) {
  const opened = await open(flags, handler)
  await opened.devtools.send('Network.enable')
  await opened.devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 16 * megabyte,
  })
  const path = join(await scratchFolder(), 'scan.pdf')
  await writeFile(path, bytes)
  return { ...opened, pick: () => opened.page.setInputFiles('input', path) }
}

test.each(['fetch', 'axios'])('on %s, 40 MB show rising progress', async (transport) => {
  const arrival = Promise.withResolvers()
  const { page, items, pick } = await openThrottled(transport, async (request, response) =>
    arrival.resolve({ body: await readBody(request), headers: request.headers, response }),
  )
  await pick()
  const { body, headers, response } = await arrival.promise
  await page.getByRole('status').getByText('Finishing').waitFor()
  expect(await items()).toMatchObject([{ status: 'uploading' }])
  response.end()
  await page.getByRole('status').getByText('Uploaded').waitFor()

  const percents = await page.evaluate(() => window.percents)
  expect(percents).toEqual(percents.toSorted((a, b) => a - b))
  expect(new Set(percents.filter((value) => value > 0 && value < 100)).size).toBeGreaterThan(2)
  const form = await new Response(body, { headers }).formData()
  expect(sha256(await form.get('file').bytes())).toBe(sha256(bytes))
})

test('a tus upload that is cut halfway resumes from its offset after a reload', async () => {
  const tus = await createTusServer()
  let url
  let isCutting = true
  const { page, items, pick } = await openThrottled('tus', (request, response) => {
    if (isCutting && Number(request.headers['upload-offset']) === 16 * megabyte) {
      url = request.url
      // In the middle of a chunk, so that only the server can know the offset.
      const cutAt = request.socket.bytesRead + 4 * megabyte
      request.socket.on('data', () => request.socket.bytesRead > cutAt && request.socket.destroy())
      request.socket.on('close', () => (isCutting = false))
    } else if (url && request.method === 'PATCH' && !isReloaded) return response.destroy()
    return tus.handle(request, response)
  })
  let isReloaded = false
  await pick()
  await page.getByRole('alert').waitFor()
  await page.reload()
  isReloaded = true
  tus.log.length = 0
  await pick()
  await page.getByRole('status').getByText('Uploaded').waitFor()

  const [head, patch] = tus.log
  expect([head.method, patch.method]).toEqual(['HEAD', 'PATCH'])
  expect(patch.offset).toBeGreaterThan(16 * megabyte)
  expect(patch.offset).toBeLessThan(24 * megabyte)
  expect((await items())[0].data.url).toContain(url)
  expect(sha256(await tus.read(url))).toBe(sha256(bytes))
})

test('the page keeps running while 10,000 files go through', async () => {
  const { page } = await open('instant')
  const { done, mostInOneTask } = await page.evaluate(async () => {
    const { add, counts, isUploading } = window.upload
    add(Array.from({ length: 10_000 }, (_, index) => new File(['x'], `${index}.pdf`)))
    let mostInOneTask = 0
    while (isUploading.value) {
      const before = window.sent
      await new Promise((resolve) => setTimeout(resolve))
      mostInOneTask = Math.max(mostInOneTask, window.sent - before)
    }
    return { done: counts.value.done, mostInOneTask }
  })
  expect(done).toBe(10_000)
  expect(mostInOneTask).toBeLessThanOrEqual(200)
})
