import { containing, demonstrate } from '../runner/index.ts'
import { mountList } from '../parts/mount-list.ts'

export default demonstrate({
  story:
    'A list loads, fails and recovers. At each step the run reads what a screen reader would be given.',
  unprotected: 'The same words are in plain paragraphs.',
  shows: ['packages/store-kit/src/components/async-state.ts#AsyncState'],

  async run(run) {
    const { sandbox, until, check } = run
    await sandbox.script('products', { status: 503, delay: 300 })
    const list = await mountList(run)
    const busy = (): number => list.findAll('[aria-busy=true]').length
    check('Busy regions while it loads', busy(), 1)

    await until(() => list.find('[data-status=error]'))
    check('The alert', list.text('[role=alert] strong'), containing('New arrivals'))
    check('Busy regions after the failure', busy(), 0)

    await list.press('Try again')
    check('Busy regions during the second try', busy(), 1)
    await until(() => list.find('[data-status=success]'))
    check(
      'Busy regions and alerts at the end',
      [busy(), list.findAll('[role=alert]').length],
      [0, 0],
    )
  },
})
