import { demonstrate } from '../runner/index.ts'
import { removeTabContact, switchLocale } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The end of a session should lead away from the orders, show a toast and empty the stored cart. It ends in three ways, and only the first goes through this tab’s action.',
  unprotected: 'The tab hears nothing from the other one, so only its own action has effects.',
  shows: [
    'apps/demo/src/shell/composables/useSessionEnd.ts#useSessionEnd',
    'apps/demo/src/shell/LocaleSwitch.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/', { prepare: isProtected ? undefined : removeTabContact })
    const other = await openShop('/privacy', { title: 'Another tab' })
    const ways = {
      'By the button': () => shop.press('Sign out'),
      async 'By the server'() {
        await sandbox.plain.post('/storm/end-session')
        await shop.call({ url: '/users/me' })
      },
      async 'In another tab'() {
        await other.load()
        await other.press('Sign out')
      },
    }

    for (const [way, end] of Object.entries(ways)) {
      await shop.go('/sign-in')
      await shop.press('Use this account: Demo customer')
      shop.click('Add to cart: Storm jacket')
      await shop.go('/orders')
      await shop.jump(6000)
      await end()
      await shop.settle()
      const effects = {
        page: shop.window.location.pathname,
        toast: shop.text('.toasts').includes('You are signed out.'),
        isCartStored: shop.stored.includes('"storm-jacket":1'),
      }
      check(way, effects, { page: '/sign-in', toast: true, isCartStored: false })
    }

    const themeOf = ({ window }: typeof shop): unknown =>
      window.document.documentElement.dataset.theme
    const wanted = themeOf(shop) === 'dark' ? 'light' : 'dark'
    await other.press('Dark theme')
    check('The theme, after another tab has changed it', themeOf(shop), wanted)

    await switchLocale(other, 'de')
    await until(() => shop.window.document.documentElement.lang === 'de', isProtected ? 3000 : 0)
    check(
      'The language, after another tab has changed it',
      shop.window.document.documentElement.lang,
      'de',
    )
  },
})
