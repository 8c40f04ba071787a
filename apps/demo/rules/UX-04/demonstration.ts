import { between, containing, demonstrate } from '../runner/index.ts'
import { productPage, removeLongTimers, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server never answers for the reviews, and then for the catalogue. The shop’s clock is moved on, to save you the wait.',
  unprotected: 'The shop’s long timers never fire, so loading has no bound.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'apps/demo/src/features/product/widget-call.ts',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/privacy', { prepare: isProtected ? undefined : removeLongTimers })
    const parts = [
      { name: 'Reviews', source: 'reviews', path: productPage, box: widget('Reviews'), bound: 15 },
      { name: 'Products', source: 'products', path: '/', box: '.catalogue .region', bound: 30 },
    ] as const

    for (const { name, source, path, box, bound } of parts) {
      await sandbox.faults({ [source]: { hangRate: 1 } })
      await shop.visit(path)
      await until(async () => (await sandbox.requests(source)).at(-1)?.outcome === 'running')
      check(`${name}: while loading`, shop.text(`${box} [role=status]`), `Loading: ${name}`)

      let seconds = 0
      for (; seconds < 40 && !shop.find(`${box} [role=alert]`); seconds++) await shop.jump(1000)
      check(`${name}: seconds until it is a failure`, seconds, between(1, bound))
      check(
        `${name}: what it says then`,
        shop.text(`${box} [role=alert]`),
        containing(`Could not load: ${name}`),
      )
      check(`${name}: what it offers`, shop.controls(box), [`Try again: ${name}`])
      await sandbox.faults({ [source]: {} })
      await shop.load('/privacy')
    }
  },
})
