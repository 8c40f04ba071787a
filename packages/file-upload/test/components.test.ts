import axe from 'axe-core'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { FileDropZone, UploadProgress } from '../src/vue.ts'
import { png } from './files.ts'
import { usePage } from './open-page.ts'

const open = usePage()
const named = (name) => ({ name, mimeType: '', buffer: png })
const neverAnswer = (request) => request.resume()

test('a file is picked, paused, resumed, cancelled and removed by keyboard alone', async () => {
  const { page, items } = await open('', neverAnswer)
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel)
  const chooser = page.waitForEvent('filechooser')
  await page.keyboard.press('Tab')
  // Keys take another way into the page, and can overtake the request to catch its file chooser.
  expect(await page.evaluate(() => document.activeElement.type)).toBe('file')
  await page.keyboard.press('Space')
  await (await chooser).setFiles(named('a.png'))
  await page.getByRole('group', { name: 'a.png' }).waitFor()

  for (const [key, label, status] of [
    ['Tab', 'Pause: a.png', 'uploading'],
    ['Enter', 'Resume: a.png', 'paused'],
    ['Space', 'Pause: a.png', 'uploading'],
    ['Tab', 'Cancel: a.png', 'uploading'],
    ['Enter', 'Remove: a.png', 'cancelled'],
  ]) {
    await page.keyboard.press(key)
    expect([await focused(), (await items())[0].status]).toEqual([label, status])
  }
  await page.keyboard.press('Enter')
  expect(await items()).toEqual([])
})

test('focus stays on a file when its button goes away', async () => {
  const answer = Promise.withResolvers()
  const { page } = await open('', (_request, response) => answer.resolve(response))
  await page.setInputFiles('input', named('a.png'))
  await page.getByRole('button', { name: 'Pause' }).focus()
  ;(await answer.promise).end()
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('a.png')
})

test('a screen reader gets names, states and errors, and a name stays text', async () => {
  const { page } = await open('hold')
  const markup = '<img src=x onerror=alert(1)>.exe'
  await page.getByLabel('Choose files').setInputFiles([named('a.png'), named(markup)])
  expect(await page.getByRole('alert').textContent()).toContain(markup)
  expect(await page.getByRole('status').allTextContents()).toEqual([
    'a.png: Paused',
    `${markup}: Not accepted`,
  ])
  expect(await page.getByRole('progressbar', { name: 'a.png' }).getAttribute('value')).toBe('0')
  expect(await page.locator('img[src=x]').count()).toBe(0)
  expect(await page.getAttribute('input', 'accept')).toBe('.png,.pdf')
  await page.evaluate(axe.source)
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([])
})

test('a preview is released with its row, and uploads stop with the component', async () => {
  const { page, items } = await open('', neverAnswer)
  await page.setInputFiles('input', [named('a.png'), named('b.png')])
  await expect.poll(() => page.locator('img').count()).toBe(2)
  const urls = await page.locator('img').evaluateAll((images) => images.map(({ src }) => src))
  const alive = () =>
    page.evaluate(
      (all) => Promise.all(all.map((url) => fetch(url).then(Boolean, () => false))),
      urls,
    )
  expect(await alive()).toEqual([true, true])
  await page.evaluate((id) => window.upload.remove(id), (await items())[0].id)
  expect(await alive()).toEqual([false, true])
  await page.evaluate(() => (window.unmount(), window.upload.settled()))
  expect(await alive()).toEqual([false, false])
})

test('the components render on a server, and an unknown percent is indeterminate', async () => {
  const render = () => [h(FileDropZone), h(UploadProgress), h(UploadProgress, { percent: 140.5 })]
  const html = await renderToString(createSSRApp({ render }))
  expect(html).toContain('type="file"')
  expect(html.match(/<progress[^>]*>/g)).toEqual([
    '<progress max="100" aria-label="Upload progress">',
    '<progress max="100" aria-label="Upload progress" value="100">',
  ])
})

test.each([
  [{ message: 'Your 100 MB are used up.' }, 'Your 100 MB are used up.'],
  [{ file: ['The picture is too small.'] }, 'The picture is too small.'],
  [{ title: 'Not valid.', errors: { file: ['Too small.'] } }, 'Not valid. Too small.'],
])("a refusal of %j shows the server's reason", async (body, text) => {
  const { page } = await open('', (request, response) => {
    request.resume()
    response.writeHead(422, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await page.setInputFiles('input', named('a.png'))
  expect(await page.getByRole('alert').textContent()).toBe(text)
})
