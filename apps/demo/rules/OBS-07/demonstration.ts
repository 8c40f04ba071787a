import { payUntil } from '../parts/keep-calling.ts'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { down, removeLongTimers } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The status page is open while one of the two payment providers goes down, and customers keep paying.',
  unprotected: 'The page never asks again.',
  shows: [
    'apps/demo/src/features/operations/components/StatusBoard.vue',
    'apps/demo-api/src/operations/status.ts#statusOf',
  ],

  async run({ sandbox, isProtected, openShop, sleep, until, check }) {
    const shop = await openShop('/status', { prepare: isProtected ? undefined : removeLongTimers })
    const shownAs = (state: string): unknown[] =>
      shop.findAll(`[data-component][data-state=${state}]`).map(({ dataset }) => dataset.component)
    check('Parts shown as working, before', shownAs('operational').length, 7)

    await sandbox.faults({ harborpay: down })
    await payUntil({ sandbox, until, sleep })
    await shop.waitFor(() => shownAs('degraded').length, 5000)

    check('Shown as degraded', shownAs('degraded'), ['payments'])
    check('The summary', shop.text('main .notice'), containing('Affected: Payments'))
    check('Shown as down, with one provider left', shownAs('outage'), [])
    check(
      'It says what that means, and since when',
      shop.text('[data-component=payments] p'),
      matching(/may fail.*Since \d/, 'the effect and a time'),
    )
    check('It names the provider to the public', /harborpay/i.test(shop.text()), false)
  },
})
