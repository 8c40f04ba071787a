import { defineComponent, effectScope, h } from 'vue'
import { atLeast, demonstrate } from '../runner/index.ts'
import { useStockWatch } from './composables/useStockWatch.ts'

export default demonstrate({
  story:
    'A component listens for resizes, runs a timer and waits for an answer that never comes. It is removed, and the run watches for signs of life.',
  unprotected:
    'The three are started outside the component’s scope, as they would be in a late callback.',
  shows: ['apps/demo/src/rules/VUE-11/composables/useStockWatch.ts'],

  async run({ sandbox, isProtected, mount, until, sleep, check, onEnd }) {
    await sandbox.script('stock', { fault: 'hang' })
    const outside = effectScope(true)
    onEnd(() => outside.stop())

    let heard = { listener: 0, timer: 0 }
    const start = (): void => useStockWatch(sandbox.plain, (source) => heard[source]++)
    const widget = await mount(
      defineComponent(() => {
        if (isProtected) start()
        else outside.run(start)
        return () => h('p', 'Watching the stock…')
      }),
    )
    const request = async (): Promise<string | undefined> =>
      (await sandbox.requests('stock'))[0]?.outcome
    async function signsOfLife(): Promise<object> {
      heard = { listener: 0, timer: 0 }
      dispatchEvent(new Event('resize'))
      await sleep(100)
      return { ...heard }
    }

    check('Its request, as the server sees it', await until(request), 'running')
    check('Events while it is mounted', await signsOfLife(), {
      listener: atLeast(1),
      timer: atLeast(1),
    })
    widget.unmount()
    check('Events after it is removed', await signsOfLife(), { listener: 0, timer: 0 })
    await until(async () => (await request()) !== 'running', isProtected ? 5000 : 300)
    check('Its request, after it is removed', await request(), 'abandoned')
  },
})
