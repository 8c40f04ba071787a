import { containing, demonstrate } from '../runner/index.ts'
import { removeAttributes } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'The orders load, fail and recover, and a sign-in is refused. At each step the run reads what a screen reader would be given.',
  unprotected: 'Roles and `aria-busy` never reach the page.',
  shows: [
    'apps/demo/src/components/AsyncRegion.vue',
    'apps/demo/src/components/AppNotice.vue',
    'apps/demo/src/components/AppField.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/sign-in?next=/privacy', {
      prepare(frame) {
        if (!isProtected) removeAttributes(frame, 'role', 'aria-busy')
      },
    })
    const alerts = (): string[] => shop.texts('[role=alert]')

    shop.enter('Email address', 'customer@example.com')
    shop.enter('Password', 'not-mine')
    shop.find<HTMLFormElement>('main form')?.requestSubmit()
    await shop.settle()
    check('A form’s error', alerts(), [containing('is wrong')])
    await shop.press('Use this account: Demo customer')
    shop.enter('Password', 'not-mine')
    await shop.press('Export my data')
    check('A field’s error', alerts(), ['This is not your password.'])

    await sandbox.script('users', { status: 400, delay: 100 }, { delay: 100 })
    await shop.visit('/orders')
    await until(() => shop.find('main .region'))
    const steps = shop.record(() => ({
      busy: shop.findAll('[aria-busy=true]').length,
      alerts: alerts().length,
    }))
    await shop.settle()
    check('A region’s error', alerts(), [containing('Could not load: Orders')])
    await shop.press('Try again: Orders')
    check('Busy regions and alerts: loading, failed, loading, loaded', steps, [
      { busy: 1, alerts: 0 },
      { busy: 0, alerts: 1 },
      { busy: 1, alerts: 0 },
      { busy: 0, alerts: 0 },
    ])
  },
})
