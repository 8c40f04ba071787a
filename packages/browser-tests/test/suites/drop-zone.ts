import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { digest, echo } from '../answers.ts'

function mountZone(kit) {
  kit.picks = []
  const onFiles = (files) => kit.picks.push(files)
  kit.createApp({ render: () => kit.h(kit.FileDropZone, { onFiles }) }).mount('#app')
}

/** No driver can drag from the desktop, so the events are made in the page. Gives the highlight. */
async function drag(_, [type, selector]) {
  const dataTransfer = new DataTransfer()
  for (const name of ['a.txt', '.DS_Store', 'b.txt']) dataTransfer.items.add(new File(['x'], name))
  const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true })
  document.querySelector(selector).dispatchEvent(event)
  await Promise.resolve()
  return document.querySelector('.seawall-drop-zone').hasAttribute('data-dragging')
}

const pickedNames = ({ picks }) => picks.map((files) => files.map(({ name }) => name))

export function dropZone(open) {
  test('the highlight is steady over children, and a drop gives its files without junk', async () => {
    const tab = await open()
    await tab.run(mountZone)
    const steps = [
      ['dragenter', '.seawall-drop-zone'],
      ['dragenter', 'p'],
      ['dragleave', '.seawall-drop-zone'],
      ['drop', 'p'],
    ]
    const highlights = []
    for (const step of steps) highlights.push(await tab.run(drag, step))
    expect(highlights).toEqual([true, true, true, false])
    await expect.poll(() => tab.run(pickedNames)).toEqual([['a.txt', 'b.txt']])
  })

  test('a file from disk can be picked twice, inspected and uploaded', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'seawall-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    const content = '%PDF-1.7\n%%EOF\n'
    await writeFile(join(folder, 'bill.pdf'), content)

    const tab = await open(echo)
    await tab.run(mountZone)
    for (const count of [1, 2]) {
      await tab.pickFile('input', join(folder, 'bill.pdf'))
      await expect.poll(() => tab.run(pickedNames)).toEqual(Array(count).fill(['bill.pdf']))
    }
    const outcome = await tab.run(async ({ api, picks: [[file]], inspectFile, uploadFiles }) => [
      (await inspectFile(file)).valid,
      (await inspectFile(new File([file], 'bill.png'))).valid,
      await uploadFiles(api, '/echo', [file], { key: 'f' }),
    ])
    expect(outcome).toEqual([true, false, [['f', 'bill.pdf', digest(content)]]])
  })
}
