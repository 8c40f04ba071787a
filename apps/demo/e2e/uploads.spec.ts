import { mkdir, writeFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { uploadQuota, uploadRules } from '@seawall/demo-api/contract'
import { expect, test as base } from './shop.ts'

const megabyte = 2 ** 20
const pdf = (name: string, size = 100) => ({
  name,
  mimeType: 'application/pdf',
  buffer: Buffer.alloc(size, '%PDF-1.7\n'),
})
const pdfs = (count: number) => Array.from({ length: count }, (_, index) => pdf(`${index}.pdf`))
const rowsOf = (page: Page, name: string) =>
  page.getByRole('region', { name }).getByRole('listitem')
const stored = (page: Page) => rowsOf(page, 'Your files')
const pick = (page: Page, files) => page.getByLabel('Choose files').setInputFiles(files)

const test = base.extend<{ signedIn: void }>({
  signedIn: [
    async ({ shop, admin: _ }, use) => use(await shop.signIn('/files', 'Shop admin')),
    { auto: true },
  ],
})

test('an upload whose answer is cut is stored once after "Try again"', async ({ page, shop }) => {
  await shop.setStorm({ scripts: { uploads: [{ method: 'POST', fault: 'cut' }] } })
  await pick(page, pdf('receipt.pdf'))
  await shop.button('Try again: receipt.pdf').click()
  await expect(page.getByRole('group', { name: 'receipt.pdf' })).toContainText('Uploaded')
  await page.reload()
  await expect(stored(page)).toHaveText([/^receipt\.pdf/])
})

test('uploads go on after the user has left the page', async ({ page, shop, admin }) => {
  await shop.setStorm({ faults: { uploads: { latency: 500 } } })
  await pick(page, pdfs(7))
  await shop.link('Shop').click()
  await expect.poll(async () => (await admin.get('/api/uploads')).json()).toHaveLength(7)
  await shop.link('Files').click()
  await expect(page.getByRole('group').filter({ hasText: 'Uploaded' })).toHaveCount(7)
})

test("a user's waiting files stop at sign-out, and the next user sees none", async ({
  page,
  shop,
}) => {
  const tokens: (string | undefined)[] = []
  page.on('request', (request) => {
    if (request.method() === 'POST' && request.url().endsWith('/uploads'))
      tokens.push(request.headers().authorization)
  })
  await shop.setStorm({ scripts: { uploads: [{ method: 'POST', fault: 'hang', times: 3 }] } })
  await pick(page, pdfs(10))
  await expect.poll(() => tokens).toHaveLength(3)

  await shop.switchTo('Club member')
  await shop.link('Files').click()
  await expect(page.getByRole('region', { name: 'Your files' })).not.toContainText('Loading')
  await expect(page.getByText(/\d\.pdf/)).toHaveCount(0)
  expect(tokens).toHaveLength(3)
})

test('after a reload, unfinished uploads are listed to resume or delete', async ({
  page,
  shop,
  admin,
  checkA11y,
}) => {
  // On disk, because a file is recognised by its name, size and time of change.
  await mkdir(test.info().outputDir, { recursive: true })
  const paths = ['a.pdf', 'b.pdf'].map((name) => test.info().outputPath(name))
  for (const path of paths) await writeFile(path, pdf(path, 2 * megabyte).buffer)
  let waiting = 0
  await page.route('**/uploads/tus/*', async (route) => {
    if (route.request().headers()['upload-offset'] === `${megabyte}`) waiting++
    else await route.continue()
  })
  await page.getByLabel(/^Resumable/).check()
  await pick(page, paths)
  await expect.poll(() => waiting).toBe(2)
  await page.reload()
  await page.unrouteAll()

  const unfinished = rowsOf(page, 'Unfinished uploads')
  await expect(unfinished).toHaveText([/1 MB of 2 MB/, /1 MB of 2 MB/])
  await checkA11y()
  await shop.button('Delete: b.pdf').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect(unfinished).toHaveText([/^a\.pdf/])

  const picker = page.waitForEvent('filechooser')
  await shop.button('Resume: a.pdf').click()
  await (await picker).setFiles(paths[0]!)
  await expect(stored(page)).toHaveText([/^a\.pdf/])
  await expect(unfinished).toHaveCount(0)
  expect(await (await admin.get('/api/uploads/unfinished')).json()).toEqual([])
})

test("a refused upload shows the server's reason", async ({ page, shop, admin }) => {
  const metadata = `filename ${btoa('big.pdf')},filetype ${btoa('application/pdf')}`
  const headers = {
    'tus-resumable': '1.0.0',
    'upload-length': `${uploadRules.maxSize}`,
    'upload-metadata': metadata,
  }
  for (let bytes = 0; bytes < uploadQuota.bytes; bytes += uploadRules.maxSize)
    await expect(await admin.post('/api/uploads/tus', { headers })).toBeOK()
  await page.reload()
  await expect(page.getByText('up to 50 MB each')).toBeVisible()
  await expect(rowsOf(page, 'Unfinished uploads').first()).toContainText('of 50 MB')

  await pick(page, pdf('one.pdf'))
  await page.getByLabel(/^Resumable/).check()
  await pick(page, pdf('two.pdf'))
  await expect(shop.alert('Your storage holds at most 500')).toHaveCount(2)

  const errors = [{ pointer: '#/file', detail: 'This scan is too dark to read.' }]
  await page.route('**/api/uploads', (route) =>
    route.request().method() === 'POST'
      ? route.fulfill({ status: 422, json: { errors } })
      : route.continue(),
  )
  await shop.button('Try again: one.pdf').click()
  await expect(shop.alert('This scan is too dark to read.')).toBeVisible()
})

test('finished uploads do not count toward the limit of files', async ({ page }) => {
  await pick(page, pdfs(uploadRules.maxFiles))
  await expect(stored(page)).toHaveCount(uploadRules.maxFiles)
  await pick(page, pdf('one-more.pdf'))
  await expect(stored(page)).toHaveCount(uploadRules.maxFiles + 1)
})
