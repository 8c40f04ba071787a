import { demonstrate, matching } from '../runner/index.ts'
import { customer, override, productPage, switchLocale, type Frame } from '../sandbox/index.ts'

const minute = 60_000
const day = 1440 * minute

function alwaysNumeric({ Intl }: Frame): void {
  override(Intl, {
    RelativeTimeFormat: class extends Intl.RelativeTimeFormat {
      constructor(locale: string, options: object) {
        super(locale, { ...options, numeric: 'always' })
      }
    },
  })
}

export default demonstrate({
  summary:
    'A product has four reviews. They stay on the page while the newest turns a minute old, and while the language changes to Korean. An order of yesterday is listed next.',
  unprotected: 'The shop’s `Intl.RelativeTimeFormat` always gives a number.',
  shows: ['apps/demo/src/features/product/ReviewsWidget.vue'],

  async run({ sandbox, isProtected, openShop, check }) {
    const reviews = [30_000, 45.2 * minute, day, 3 * day].map((age) => ({
      id: `${age}`,
      rating: 5,
      html: '<p>Good.</p>',
      createdAt: new Date(Date.now() - age).toISOString(),
    }))
    await sandbox.script('reviews', { status: 200, body: reviews, times: 5 })
    const shop = await openShop(productPage, {
      ...customer,
      prepare: isProtected ? undefined : alwaysNumeric,
    })
    const labels = (): string[] => shop.texts('main li time')

    check('45 minutes, one day and three', labels().slice(1), [
      '45 minutes ago',
      'yesterday',
      '3 days ago',
    ])
    check('The newest is a minute old', labels()[0] === '1 minute ago', false)
    await shop.jump(31_000)
    await shop.settle()
    check('The newest, half a minute later', labels()[0], '1 minute ago')
    await switchLocale(shop, 'ko')
    check('In Korean', labels(), ['1분 전', matching(/^4[56]분 전$/, '45분 전'), '어제', '3일 전'])

    const order = {
      id: 'SW-1',
      createdAt: new Date(Date.now() - day),
      total: { amount: '1.00', currency: 'USD' },
      payment: { status: 'paid' },
    }
    await sandbox.script('users', { status: 200, body: { items: [order], total: 1 } })
    await shop.go('/orders')
    check('The order', labels(), ['어제'])
  },
})
