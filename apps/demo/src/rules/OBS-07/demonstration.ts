import type { Status } from '@seawall/demo-api/contract'
import { nextTick } from 'vue'
import { loadStatusBoard, routes } from '@/features/operations/index.ts'
import { demonstrate } from '../runner/index.ts'
import { loadEnglish } from '../parts/in-english.ts'
import { payUntil } from '../parts/keep-calling.ts'

export default demonstrate({
  story:
    'One of the two payment providers goes down while customers keep paying. The shop’s own status board is shown, for this sandbox.',
  unprotected: 'The page is written by hand, and nobody has updated it.',
  shows: ['apps/demo-api/src/operations/routes.ts#statusOf'],

  async run(run) {
    const { sandbox, isProtected, mount, check } = run
    const read = (): Promise<Status> => sandbox.plain.get('/status')
    await loadEnglish(routes)
    const board = await mount((await loadStatusBoard()).default, { status: await read() })
    const shownAs = (state: string): unknown[] =>
      board.findAll(`[data-state=${state}]`).map(({ dataset }) => dataset.component)
    check('Parts shown as working, before', shownAs('operational').length, 7)

    await sandbox.faults({ harborpay: { failRate: 1 } })
    await payUntil(run)
    if (isProtected) board.props.status = await read()
    await nextTick()

    check('Shown as degraded', shownAs('degraded'), ['payments'])
    check('Shown as down, with one provider left', shownAs('outage'), [])
    check(
      'It says what that means, and since when',
      /\d/.test(board.text('[data-component=payments] p')),
      true,
    )
    check('It names the provider to the public', /harborpay/i.test(board.text()), false)
  },
})
