import { atLeast, demonstrate } from '../runner/index.ts'
import { customer, override, productPage, removeCancelling, unpaidOrder } from '../sandbox/index.ts'

/** The web vitals, the stores and axios listen to these for as long as the tab lives. */
const lasting = [
  'click',
  'keydown',
  'message',
  'pagehide',
  'pageshow',
  'prerenderingchange',
  'storage',
  'visibilitychange',
]

export default demonstrate({
  summary:
    'A product page listens for the network, polls its flags and waits for three widgets that get no answer. The customer leaves it, then the status page, which polls too, and then an order that waits for news of its payment. The run watches for signs of life.',
  unprotected: 'Nothing can be cancelled, and no listener removed.',
  shows: [
    'apps/demo/src/features/product/composables/useFlags.ts#useFlags',
    'apps/demo/src/features/product/composables/useReviews.ts#useReviews',
    'apps/demo/src/features/operations/composables/useLive.ts#useLive',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const sent: string[] = []
    const shop = await openShop('/privacy', {
      ...customer,
      proxy: ({ url }) => void sent.push(url.pathname),
    })
    const frame: Window = shop.window
    const listeners = new Set<unknown>()
    const intervals = new Set<number>()
    const addEventListener = frame.addEventListener.bind(frame)
    const removeEventListener = frame.removeEventListener.bind(frame)
    const setInterval = frame.setInterval.bind(frame)
    const clearInterval = frame.clearInterval.bind(frame)
    override(frame, {
      addEventListener(...args: Parameters<typeof addEventListener>) {
        if (!lasting.includes(args[0])) listeners.add(args[1])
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
    const sources = ['reviews', 'recommendations', 'delivery'] as const
    const running = async (): Promise<string[]> =>
      (await sandbox.requests())
        .filter(({ outcome }) => outcome === 'running')
        .map(({ dependency }) => dependency)
        .filter((name) => name === 'orders' || sources.some((source) => source === name))
        .sort()
    const order = await unpaidOrder(shop)
    for (const source of sources)
      await sandbox.script(source, isProtected ? { fault: 'hang' } : { delay: 1500 })
    if (!isProtected) removeCancelling(shop.window)

    async function leave(path: string, expected: readonly string[]): Promise<void> {
      await shop.visit(path)
      await until(async () => (await running()).length === expected.length)
      check(`Requests of ${path}, as the server sees them`, await running(), expected.toSorted())
      check('Its listeners on the window', listeners.size, atLeast(1))
      await shop.visit('/status')
      await until(async () => !(await running()).length, isProtected ? 2000 : 0)
      check('Its requests, after it has gone', await running(), [])
    }
    await leave(productPage, sources)
    await shop.settle()
    await leave(`/orders/${order}`, ['orders'])

    await shop.go('/privacy')
    sent.length = 0
    await shop.skip(12_000)
    check('Listeners and intervals that are left', [listeners.size, intervals.size], [0, 0])
    check(
      'Polls in the next 12 seconds',
      sent.filter((path) => /flags|status|events/.test(path)),
      [],
    )
  },
})
