import { atLeast, containing, demonstrate } from '../runner/index.ts'
import { mountList } from '../parts/mount-list.ts'

const bound = 600

export default demonstrate({
  story: 'The server never answers. The list has a bound of 600 ms.',
  unprotected: 'The list says “Loading…”, and has no bound of its own.',
  shows: ['apps/demo/src/rules/parts/RemoteList.vue'],

  async run(run) {
    const { sandbox, until, check } = run
    await sandbox.script('products', { fault: 'hang' })
    const started = performance.now()
    const list = await mountList(run, bound)
    check('What it says while loading', list.text(), containing('New arrivals'))

    // The bound's timer was set before this wait began, so it fires first on any machine.
    const failure = await until(() => list.find('[data-status=error]'), bound + 300)
    check('Its state after the bound', list.find('[data-status]')?.dataset.status, 'error')
    check('It waited, in ms', failure && performance.now() - started, atLeast(bound - 5))
    check('What it offers', list.text('button'), 'Try again')
  },
})
