import { atLeast, demonstrate } from '../runner/index.ts'
import { override, productPage, removeCancelling } from '../sandbox/index.ts'

/** The web vitals listen to these for as long as the tab lives. */
const vitalsEvents = ['click', 'keydown', 'pageshow', 'prerenderingchange', 'visibilitychange']

export default demonstrate({
  story:
    'A product page listens for the network, polls its flags and waits for reviews that never come. The customer leaves it, and then leaves the status page, which polls too. The run watches for signs of life.',
  unprotected: 'Nothing can be cancelled, and no listener removed.',
  shows: [
    'apps/demo/src/features/product/composables/useFlags.ts#useFlags',
    'apps/demo/src/features/product/composables/useReviews.ts#useReviews',
    'apps/demo/src/features/operations/composables/useLive.ts#useLive',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const sent: string[] = []
    const shop = await openShop('/privacy', { proxy: ({ url }) => void sent.push(url.pathname) })
    const frame: Window = shop.window
    const listeners = new Set<unknown>()
    const intervals = new Set<number>()
    const addEventListener = frame.addEventListener.bind(frame)
    const removeEventListener = frame.removeEventListener.bind(frame)
    const setInterval = frame.setInterval.bind(frame)
    const clearInterval = frame.clearInterval.bind(frame)
    override(frame, {
      addEventListener(...args: Parameters<typeof addEventListener>) {
        if (!vitalsEvents.includes(args[0])) listeners.add(args[1])
        addEventListener(...args)
      },
      removeEventListener(...args: Parameters<typeof removeEventListener>) {
        if (!isProtected) return
        listeners.delete(args[1])
        removeEventListener(...args)
      },
      setInterval(...args: Parameters<typeof setInterval>) {
        const id = setInterval(...args)
        intervals.add(id)
        return id
      },
      clearInterval(id: number) {
        intervals.delete(id)
        clearInterval(id)
      },
    })
    const request = async (): Promise<unknown> => (await sandbox.requests('reviews'))[0]?.outcome
    await sandbox.script('reviews', isProtected ? { fault: 'hang' } : { delay: 600 })
    if (!isProtected) removeCancelling(shop.window)

    await shop.visit(productPage)
    check('Its request, as the server sees it', await until(request), 'running')
    check('Its listeners on the window', listeners.size, atLeast(1))
    await shop.visit('/status')
    await until(async () => (await request()) !== 'running', 2000)
    check('Its request, after it has gone', await request(), 'abandoned')

    await shop.go('/privacy')
    sent.length = 0
    await shop.skip(12_000)
    check('Listeners and intervals that are left', [listeners.size, intervals.size], [0, 0])
    check(
      'Polls in the next 12 seconds',
      sent.filter((path) => /flags|status/.test(path)),
      [],
    )
  },
})
