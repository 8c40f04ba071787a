import { atLeast, containing, demonstrate } from '../runner/index.ts'
import { productPage, removeAttributes } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A sign-in is refused, the orders load, fail and recover, and a product page loads. At each step the run reads what a screen reader would be given.',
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

    const loading = shop.record(() =>
      shop
        .findAll('main p')
        .filter(({ innerText }) => innerText.trim().startsWith('Loading'))
        .map((line) => ({
          text: line.innerText.trim(),
          isBusy: !!line.closest('[aria-busy=true]'),
        })),
    )
    await shop.go(productPage)
    const textsOf = (lines: { text: string }[]): string[] => [
      ...new Set(lines.map(({ text }) => text)),
    ]
    check('Parts of a product page that load', textsOf(loading.flat()).length, atLeast(4))
    check(
      'Those that are not marked as busy',
      textsOf(loading.flat().filter(({ isBusy }) => !isBusy)),
      [],
    )
  },
})
