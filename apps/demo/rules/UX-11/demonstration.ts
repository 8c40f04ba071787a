import { pdf } from '../parts/sample-files.ts'
import { demonstrate } from '../runner/index.ts'
import { customer, override, pickFiles, type Frame } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'On the files page, Delete is pressed by mistake and cancelled, and then pressed on purpose and confirmed. The buttons that delete all of a customer’s data and an unsent message are tried too.',
  unprotected: 'Each dialog is confirmed before anybody sees it.',
  shows: [
    'apps/demo/src/features/files/DeleteFileButton.vue',
    'apps/demo/src/components/ConfirmDialog.vue',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    function skipDialogs(frame: Frame): void {
      override(frame.HTMLDialogElement.prototype, {
        showModal(this: HTMLElement) {
          this.querySelector<HTMLElement>('.danger')?.click()
        },
      })
    }
    const shop = await openShop('/privacy', {
      ...customer,
      prepare: isProtected ? undefined : skipDialogs,
    })
    const answer = async (name: string): Promise<unknown> => shop.find('dialog') && shop.press(name)
    const colorOf = (name: string): string => getComputedStyle(shop.control(name)!).color
    const ordinary = colorOf('Export my data')

    async function pressDestructive(name: string): Promise<object> {
      const look = {
        hasOwnColor: colorOf(name) !== ordinary,
        hasIcon: !!shop.control(name)?.querySelector('svg'),
      }
      await shop.press(name)
      return {
        ...look,
        asks: shop.text('dialog:modal h2'),
        focus: shop.window.document.activeElement?.ariaLabel,
      }
    }
    const careful = { hasOwnColor: true, hasIcon: true, focus: 'Cancel' }

    check('Deleting all data', await pressDestructive('Delete my data'), {
      ...careful,
      asks: 'Delete all your data?',
    })
    await answer('Cancel')
    check('Requests after Cancel', (await sandbox.requests('privacy')).length, 0)

    await shop.go('/files')
    await pickFiles(shop, [pdf('receipt.pdf')])
    check('Deleting a file', await pressDestructive('Delete: receipt.pdf'), {
      ...careful,
      asks: 'Delete this file?',
    })
    await answer('Cancel')
    check('Files after Cancel', shop.texts('.stored-file strong'), ['receipt.pdf'])
    if (shop.control('Delete: receipt.pdf')) await shop.press('Delete: receipt.pdf')
    await answer('Delete')
    check('Files after confirming', (await shop.call({ url: '/uploads' })).data, [])

    await sandbox.script('support', { method: 'POST', status: 400 })
    await shop.go('/support')
    shop.enter('Message', 'Where is my parcel?')
    await shop.press('Send message')
    await shop.waitFor(() => shop.control('Discard'), Infinity)
    check('Discarding a message', await pressDestructive('Discard'), {
      ...careful,
      asks: 'Discard this message?',
    })
    await answer('Cancel')
  },
})
