import { withAuth } from '@seawall/interceptors'
import { demonstrate } from '../runner/index.ts'
import WishlistItem from './WishlistItem.vue'

export default demonstrate({
  story: 'Delete is pressed by mistake and cancelled, and then pressed on purpose and confirmed.',
  unprotected: 'Delete looks like its neighbour, and acts at once.',
  shows: ['apps/demo/src/components/ConfirmDialog.vue'],

  async run({ sandbox, isProtected, mount, until, check }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    await api.put('/wishlist/stove')
    const item = await mount(WishlistItem, { api, asksFirst: isProtected })
    const saved = async (): Promise<unknown> => {
      await until(() => !item.find('[data-status=pending]'))
      return api.get('/wishlist')
    }

    const colorOf = (kind: string): string =>
      getComputedStyle(item.find(`[data-kind=${kind}]`)!).color
    check('Its colour differs', colorOf('destructive') !== colorOf('ordinary'), true)
    check('It has an icon too', !!item.find('[data-kind=destructive] svg'), true)

    await item.press('Delete')
    check('It asks', item.text('dialog:modal h2'), 'Delete the camp stove?')
    check(
      'The focus is on the safe answer',
      item.find('dialog')?.contains(document.activeElement) && document.activeElement?.ariaLabel,
      'Cancel',
    )
    const closed = new Promise((resolve) => item.find('dialog')?.addEventListener('close', resolve))
    await item.press('Cancel')
    if (isProtected) await closed
    check('The wishlist after Cancel', await saved(), ['stove'])

    await item.press('Delete')
    await item.press('Yes, delete it')
    check('The wishlist after confirming', await saved(), [])
  },
})
