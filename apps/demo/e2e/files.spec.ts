import { createHash, randomBytes } from 'node:crypto'
import { mkdir, stat, writeFile } from 'node:fs/promises'
import type { StoredFile } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

const megabyte = 2 ** 20
const pdf = (size: number) => Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(size)])

test('a file is stored and deleted, and wrong ones are refused before they are sent', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.signIn('/files')
  const stored = page.getByRole('region', { name: 'Your files' })
  await page.getByLabel('Choose files').setInputFiles([
    { name: '영수증 "1".pdf', mimeType: 'application/pdf', buffer: pdf(2000) },
    { name: 'setup.exe', mimeType: 'application/octet-stream', buffer: pdf(10) },
    { name: 'photo.png', mimeType: 'image/png', buffer: pdf(10) },
  ])
  await expect(stored.getByRole('listitem')).toHaveText([/^영수증 "1"\.pdf/])
  await expect(page.getByText('Not accepted')).toHaveCount(2)
  const sent = await page.request.get('/api/storm/requests?dependency=uploads')
  expect((await sent.text()).match(/"POST"/g)).toHaveLength(1)
  await checkA11y()

  const saved = page.waitForEvent('download')
  await stored.getByRole('button', { name: /^Download / }).click()
  expect((await saved).suggestedFilename()).toMatch(/^영수증 .1.\.pdf$/)
  expect((await stat(await (await saved).path())).size).toBe(pdf(2000).length)

  await stored.getByRole('button', { name: /^Delete: / }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect(stored).toContainText('You have no files yet.')
})

test('a resumable upload outlives a cut, a reload and an expired token', async ({ page, shop }) => {
  const bytes = pdf(6 * megabyte)
  // On disk, because a file is recognised by its name, size and time of change.
  await mkdir(test.info().outputDir, { recursive: true })
  const path = test.info().outputPath('scan.pdf')
  await writeFile(path, bytes)
  async function pick() {
    await page.getByLabel(/^Resumable/).check()
    await page.getByLabel('Choose files').setInputFiles(path)
  }
  const offsets: number[] = []
  page.on('request', (request) => {
    if (request.method() === 'PATCH')
      offsets.push(Number(request.headers()['upload-offset']) / megabyte)
  })

  await shop.signIn('/files', 'Club member')
  const method = 'PATCH'
  await shop.setStorm({
    scripts: {
      uploads: [
        { method, times: 3 },
        { method, fault: 'hang', times: 20 },
      ],
    },
  })
  await pick()
  await expect.poll(() => offsets).toContain(3)
  await page.reload()

  offsets.length = 0
  await shop.setStorm({ scripts: { uploads: [{ method }, { method, fault: 'expire' }] } })
  // Read on its way, because Chromium may drop a body that the page has read as a stream.
  let listed: StoredFile[] = []
  await page.route('**/api/uploads', async (route) => {
    const response = await route.fetch()
    if (response.ok()) listed = await response.json()
    await route.fulfill({ response })
  })
  await pick()
  await expect
    .poll(() => listed)
    .toMatchObject([{ name: 'scan.pdf', sha256: createHash('sha256').update(bytes).digest('hex') }])
  expect(offsets).toEqual([3, 4, 4, 5, 6])
  await expect(page.getByRole('region', { name: 'Your files' })).toContainText('scan.pdf')
})
