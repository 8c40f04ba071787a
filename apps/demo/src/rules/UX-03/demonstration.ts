import { atLeast, demonstrate } from '../runner/index.ts'
import { mountList } from '../parts/mount-list.ts'

export default demonstrate({
  story:
    'A list loads, fails, and loads again after a press on its button. Its box is measured in each state.',
  unprotected: 'Each state takes only the room that its text needs.',
  shows: ['apps/demo/src/components/AsyncRegion.vue'],

  async run(run) {
    const { sandbox, until, check, table } = run
    await sandbox.script('products', { status: 503, delay: 300 })
    const list = await mountList(run)

    async function measure(
      state: string,
    ): Promise<{ state: string; width?: number; height?: number }> {
      const region = await until(() => list.find(`[data-status=${state}]`))
      return { state, width: region?.offsetWidth, height: region?.offsetHeight }
    }
    const loading = await measure('loading')
    const failed = await measure('error')
    await list.press('Try again')
    const loaded = await measure('success')

    table('The box, in pixels', [loading, failed, loaded])
    check('Room that is kept while loading', loading.height, atLeast(100))
    check(
      'Height when failed, and when loaded',
      [failed.height, loaded.height],
      [loading.height, loading.height],
    )
    check(
      'Width when failed, and when loaded',
      [failed.width, loaded.width],
      [loading.width, loading.width],
    )
  },
})
