import { pdf } from '../parts/sample-files.ts'
import { demonstrate } from '../runner/index.ts'
import { carrying, customer, pickFiles } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'On the files page, a file is dragged over the zone and dropped, and another is picked with the file input.',
  unprotected: 'The zone hears of the drop alone.',
  shows: [
    'apps/demo/src/features/files/UploadCard.vue',
    'packages/file-upload/src/vue/watch-drag.ts#watchDrag',
  ],

  async run({ isProtected, openShop, until, check }) {
    const shop = await openShop('/files', customer)
    if (!isProtected)
      for (const type of ['dragenter', 'dragover'])
        shop.window.addEventListener(type, (event) => event.stopPropagation(), true)
    const words = shop.findAll('strong').find(({ innerText }) => innerText === 'Drop files here')
    const dataTransfer = carrying(shop, [pdf('dropped.pdf')])

    /** Says whether the browser's default, which is to leave the page for the file, was prevented. */
    async function send(type: string): Promise<boolean> {
      const event = new shop.window.DragEvent(type, {
        dataTransfer,
        bubbles: true,
        cancelable: true,
      })
      words?.dispatchEvent(event)
      await shop.settle()
      return event.defaultPrevented
    }

    await send('dragenter')
    check('The default of dragover is prevented', await send('dragover'), true)
    const zone = shop.find('[data-dragging]')
    const border = (): unknown => zone && getComputedStyle(zone).borderStyle
    check('The zone’s border during the drag', border(), 'solid')
    check('The default of drop is prevented', await send('drop'), true)
    check('Its border after the drop', border(), 'dashed')

    await until(() => shop.find('.stored-file'))
    await pickFiles(shop, [pdf('picked.pdf', 2)])
    check('Files that were stored', shop.texts('.stored-file strong').sort(), [
      'dropped.pdf',
      'picked.pdf',
    ])
  },
})
