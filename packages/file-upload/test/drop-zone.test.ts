import { mkdir, utimes, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { usePage } from './open-page.ts'
import { createTusServer, scratchFolder } from './tus-server.ts'

const open = usePage()

/** Drags the first part of `paths` from the disk, as the operating system does. */
async function startDrag(flags, paths = ['a.pdf']) {
  const opened = await open(flags)
  const { page, devtools } = opened
  const root = await scratchFolder()
  for (const path of paths) {
    await mkdir(dirname(join(root, path)), { recursive: true })
    await writeFile(join(root, path), 'x')
  }
  const data = { items: [], files: [join(root, paths[0].split('/')[0])], dragOperationsMask: 1 }
  async function drag(type, selector) {
    const { x, y } = await page.locator(selector).boundingBox()
    await devtools.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data })
  }
  await drag('dragEnter', '#one')
  await drag('dragOver', '#one')
  const highlights = () => page.evaluate(() => window.highlights)
  return { ...opened, drag, highlights, path: data.files[0] }
}

test('the highlight is steady over children, and ends outside', async () => {
  const { drag, highlights } = await startDrag('hold')
  for (const selector of ['#two', '.seawall-drop-zone', 'label', '#one'])
    await drag('dragOver', selector)
  expect(await highlights()).toEqual([false, true])
  await drag('dragOver', 'h1')
  await expect.poll(highlights).toEqual([false, true, false])
})

test('the highlight ends although the child under the pointer was removed', async () => {
  const { page, drag, highlights } = await startDrag('hold')
  await page.evaluate(() => document.querySelector('#one').remove())
  await drag('dragOver', '#two')
  expect(await highlights()).toEqual([false, true])
  await drag('dragOver', 'h1')
  await expect.poll(highlights).toEqual([false, true, false])
})

test('Escape, which leaves for no other element, ends the highlight', async () => {
  const { page, highlights } = await startDrag('hold')
  await page.dispatchEvent('#one', 'dragleave', { relatedTarget: null })
  await expect.poll(highlights).toEqual([false, true, false])
})

test('a dropped folder gives all of its 150 files, and no junk', async () => {
  const paths = Array.from({ length: 150 }, (_, i) => `trip/${i < 120 ? '' : 'day 2/'}${i}.pdf`)
  const junk = ['trip/.DS_Store', 'trip/day 2/Thumbs.db', 'trip/._0.pdf', 'trip/desktop.ini']
  const { drag, items, highlights } = await startDrag('hold', [...paths, ...junk])
  await drag('drop', '#one')
  await expect
    .poll(async () => (await items()).map(({ path }) => path).sort())
    .toEqual(paths.sort())
  expect(await highlights()).toEqual([false, true, false])
})

test('a disabled zone neither lights up nor takes files', async () => {
  const { page, drag, items, highlights } = await startDrag('disabled')
  await drag('drop', '#one')
  expect([await highlights(), await items()]).toEqual([[false], []])
  expect(await page.isDisabled('input')).toBe(true)
})

test('the same file can be dropped, and then picked twice', async () => {
  const { page, drag, items, path } = await startDrag('hold')
  await drag('drop', '#one')
  await expect.poll(items).toHaveLength(1)
  await page.setInputFiles('input', path)
  expect(await page.inputValue('input')).toBe('')
  await page.setInputFiles('input', path)
  await expect.poll(items).toMatchObject([{}, { duplicateOf: '1' }, { duplicateOf: '1' }])
})

test('a paste counts while focus is in the zone, and not after unmounting', async () => {
  const { page, items } = await open('hold')
  const isTaken = () =>
    page.evaluate(() => {
      const clipboardData = new DataTransfer()
      clipboardData.items.add(new File(['x'], 'image.png'))
      const init = { clipboardData, bubbles: true, cancelable: true }
      return !document.body.dispatchEvent(new ClipboardEvent('paste', init))
    })
  expect(await isTaken()).toBe(false)
  await page.focus('input')
  expect(await isTaken()).toBe(true)
  await expect.poll(items).toMatchObject([{ name: 'image.png' }])
  await page.evaluate(() => window.unmount())
  expect(await isTaken()).toBe(false)
})

test('a text field gets pasted cells, and the page gets a screenshot or a copied file', async () => {
  const { page } = await open('hold&paste=page')
  const isTaken = (html, text) =>
    page.evaluate(
      ([html, text]) => {
        const holder = document.body.appendChild(document.createElement('div'))
        holder.innerHTML = html
        const clipboardData = new DataTransfer()
        clipboardData.items.add(new File(['x'], 'image.png'))
        clipboardData.setData('text/plain', text)
        const init = { clipboardData, bubbles: true, cancelable: true }
        return !holder.firstChild.dispatchEvent(new ClipboardEvent('paste', init))
      },
      [html, text],
    )
  for (const field of ['<input>', '<textarea></textarea>', '<p contenteditable></p>']) {
    const taken = [
      await isTaken(field, '1\t2'),
      await isTaken(field, '\t\r\n'),
      await isTaken(field, ''),
      await isTaken(field, 'image.png'),
    ]
    expect(taken, field).toEqual([false, false, true, true])
  }
  expect(await isTaken('<input type="checkbox">', '1\t2')).toBe(true)
})

test.each(['', 'axios', 'tus'])(
  'a file that was saved again after the pick says so: %s',
  async (flag) => {
    const tus = await createTusServer()
    const { page, items } = await open(`hold&${flag}`, (request, response) =>
      flag === 'tus'
        ? tus.handle(request, response)
        : request.resume().on('end', () => response.end()),
    )
    const path = join(await scratchFolder(), 'a.pdf')
    await writeFile(path, 'first')
    await page.setInputFiles('input', path)
    await expect.poll(items).toHaveLength(1)
    await writeFile(path, 'the second version')
    await utimes(path, 0, new Date(Date.now() + 60_000))
    await page.evaluate(() => window.upload.resume())
    await expect.poll(items).toMatchObject([{ refusal: { code: 'FILE_UNREADABLE' } }])
    expect(await page.textContent('[role=alert]')).toContain('has changed')
  },
)
