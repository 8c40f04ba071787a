import { uploadRules } from '@seawall/demo-api/contract'
import '@seawall/file-upload/style.css'
import { FileDropZone } from '@seawall/file-upload/vue'
import { h, nextTick } from 'vue'
import { containing, demonstrate } from '../runner/index.ts'
import { pdf } from '../parts/sample-files.ts'

function carrying(file: File): DataTransfer {
  const transfer = new DataTransfer()
  transfer.items.add(file)
  return transfer
}

export default demonstrate({
  story: 'A file is dragged over the zone and dropped, and another is picked with the file input.',
  unprotected: 'The zone is a box that only listens for `drop`.',
  shows: ['packages/file-upload/src/vue/watch-drag.ts#watchDrag'],

  async run({ isProtected, mount, until, check }) {
    const received: string[] = []
    const take = (files: Iterable<File>): void =>
      void received.push(...[...files].map(({ name }) => name))
    const stage = await mount(() =>
      isProtected
        ? h(FileDropZone, { rules: uploadRules, onFiles: take })
        : h(
            'p',
            {
              class: 'card',
              onDrop: ({ dataTransfer }: DragEvent) => take(dataTransfer?.files ?? []),
            },
            'Drop files here',
          ),
    )
    const zone = stage.element.firstElementChild!
    const dataTransfer = carrying(pdf('dropped.pdf'))

    /** Says whether the browser's default, which is to leave the page for the file, was prevented. */
    async function send(type: string): Promise<boolean> {
      const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true })
      zone.dispatchEvent(event)
      await nextTick()
      return event.defaultPrevented
    }
    const look = (): object => ({
      isDragging: zone.hasAttribute('data-dragging'),
      border: getComputedStyle(zone).borderStyle,
    })

    await send('dragenter')
    check('The default of dragover is prevented', await send('dragover'), true)
    check('During the drag', look(), { isDragging: true, border: 'solid' })
    check('The default of drop is prevented', await send('drop'), true)
    check('After the drop', look(), { isDragging: false, border: 'dashed' })
    await until(() => received.length)

    const input = stage.find<HTMLInputElement>('input[type=file]')
    check('The file input’s label', input?.labels?.[0]?.textContent, containing('Choose files'))
    if (input) {
      input.files = carrying(pdf('picked.pdf')).files
      input.dispatchEvent(new Event('change'))
      await until(() => received.length > 1)
    }
    check('Files that the app got', received, ['dropped.pdf', 'picked.pdf'])
  },
})
