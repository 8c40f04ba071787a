import { createUploadQueue } from '@seawall/file-upload'
import '@seawall/file-upload/style.css'
import { UploadProgress } from '@seawall/file-upload/vue'
import { h } from 'vue'
import { mixedFiles, signedInClient } from '../parts/sample-files.ts'
import { demonstrate } from '../runner/index.ts'
import { customer, pickFiles } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'Four files go into a queue with the default rules: a good one, a program, one that reports itself as HTML, and one just over 50 MB. The same four are then picked in the shop.',
  unprotected: 'Any name and any type is allowed.',
  shows: [
    'apps/demo/src/features/files/stores/useUploadStore.ts#useUploadStore',
    'packages/file-upload/src/validation/validate-file.ts#validateFile',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, mount, check }) {
    const queue = createUploadQueue({
      client: await signedInClient(sandbox),
      url: '/uploads',
      rules: isProtected ? undefined : { extensions: ['*'] },
    })
    queue.add(mixedFiles())
    await queue.settled()
    await mount(() =>
      h(
        'div',
        { class: 'stack' },
        queue.items.map((item) => h(UploadProgress, { item })),
      ),
    )

    const [good, program, html, large] = queue.items.map((item) =>
      item.status === 'refused' ? item.refusal.code : item.status,
    )
    check('receipt.pdf', good, 'done')
    check('invoice.pdf.exe', program, 'EXTENSION_NOT_ALLOWED')
    check('page.pdf, of the type text/html', html, 'TYPE_NOT_ALLOWED')
    check('scan.pdf, 9 bytes over 50 MB', large, 'FILE_TOO_LARGE')
    check('Requests that were sent', (await sandbox.requests('uploads')).length, 1)

    const shop = await openShop('/files', { ...customer, sandbox: newSandbox('The shop') })
    const requests = await shop.requestsDuring(() => pickFiles(shop, mixedFiles()))
    check('Files that the shop refuses', shop.text().match(/Not accepted/g)?.length, 3)
    check('Files that it sends', requests.filter(({ method }) => method === 'POST').length, 1)
  },
})
