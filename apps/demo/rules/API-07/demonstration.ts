import { containing, demonstrate, statusesOf } from '../runner/index.ts'
import { customer, override, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary: 'A customer with one order asks for an export, which takes the server half a second.',
  unprotected: 'The server accepts the work, and does not say where to ask for it.',
  shows: [
    'apps/demo/src/features/orders/composables/useOrderExport.ts#useOrderExport',
    'packages/api-client/src/follow/await-job.ts#awaitJob',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    let file: Blob | undefined
    const shop = await openShop('/orders', customer)
    override(shop.window.URL, {
      createObjectURL(blob: Blob) {
        file = blob
        return 'data:,'
      },
    })
    const id = await unpaidOrder(shop)
    await sandbox.settings({ exportTime: 500 })
    if (!isProtected) await sandbox.script('exports', { status: 202, body: {} })

    await shop.press('Prepare export')

    const [first, ...followed] = statusesOf(await sandbox.requests('exports'))
    check('The first answer', first, 202)
    check(
      'Other answers while it works',
      followed.slice(0, -2).filter((status) => status !== 202),
      [],
    )
    check('The last two', followed.slice(-2), [303, 200])
    check('The page offers the file', !!shop.control('Download orders.csv'), true)
    check('The file', await file?.text(), containing(id))
  },
})
