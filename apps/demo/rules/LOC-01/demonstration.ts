import { locales } from '@seawall/demo-api/contract'
import { i18n } from '@/i18n/index.ts'
import { showInEachLocale } from '../parts/in-each-locale.ts'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { customer, switchLocale, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'One date, 1 March 2026 at half past nine, goes through `$d` with the shop’s formats in each of its locales. Then the shop lists an order of that day, in Korean.',
  unprotected: 'Dates are formatted for English readers, whoever reads them.',
  shows: [
    'apps/demo/src/features/orders/OrderRow.vue',
    'apps/demo/src/i18n/index.ts#i18n',
    'apps/demo/rules/parts/FormatSamples.vue',
  ],

  async run(run) {
    const { check } = run
    const date = new Date(2026, 2, 1, 9, 30)
    const { ko, de, en, ar } = await showInEachLocale(run, { short: date, long: date, full: date })

    for (const locale of locales)
      check(`Formats of ${locale}`, Object.keys(i18n.global.getDateTimeFormat(locale)), [
        'short',
        'long',
        'full',
      ])
    check('Korean', ko, [
      '2026. 03. 01.',
      '2026년 3월 1일 일요일',
      matching(/^2026년 3월 1일.*09:30/, 'the date and 09:30'),
    ])
    check('English', en.slice(0, 2), ['03/01/2026', 'Sunday, March 1, 2026'])
    check('German', de.slice(0, 2), ['01.03.2026', 'Sonntag, 1. März 2026'])
    check('Arabic, long', ar[1], containing('الأحد'))

    const order = {
      id: 'SW-1',
      createdAt: date,
      total: { amount: '1.00', currency: 'USD' },
      payment: { status: 'paid' },
    }
    await run.sandbox.script('users', { status: 200, body: { items: [order], total: 1 } })
    const shop = await run.openShop('/orders', customer)
    await switchLocale(shop, 'ko')
    check('The order’s date', shop.text('main li p'), containing('2026년 3월 1일 일요일'))
    await shop.go(`/orders/${await unpaidOrder(shop)}`)
    check(
      'A new order’s page',
      shop.text('main .lead'),
      matching(/^\d{4}년 \d+월 \d+일.*\d:\d\d/, 'today, in Korean'),
    )
  },
})
