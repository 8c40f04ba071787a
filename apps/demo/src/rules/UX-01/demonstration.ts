import { withAuth } from '@seawall/interceptors'
import AppCard from '@/components/AppCard.vue'
import { loadWidgetFrame } from '@/features/product/index.ts'
import { containing, demonstrate } from '../runner/index.ts'
import TieredPage from './TieredPage.vue'

export default demonstrate({
  story:
    'A page has a part in each tier. The important one loses its service, and the optional one gets data of a new shape and throws while it renders. Then the customer orders.',
  unprotected: 'The widgets have no boundary of their own.',
  shows: [
    'apps/demo/src/features/product/WidgetFrame.vue',
    'apps/demo/src/rules/UX-01/TieredPage.vue',
  ],

  async run({ sandbox, isProtected, mount, until, check }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    await sandbox.faults({ reviews: { failRate: 1 } })
    await sandbox.script('recommendations', { status: 200, body: { items: [] } })

    const reported: unknown[] = []
    const frame = isProtected ? (await loadWidgetFrame()).default : AppCard
    const page = await mount(
      TieredPage,
      { api, frame },
      { prepare: ({ config }) => (config.errorHandler = (error) => reported.push(error)) },
    )
    await until(() => reported.length && !page.find('[data-status=loading]'))

    check(
      'The important part says so in its own box',
      page.text('[data-tier=important] [role=alert] strong'),
      containing('Reviews'),
    )
    check(
      'So does the optional one',
      page.text('[data-tier=optional] [role=alert]'),
      containing('Suggestions'),
    )
    check('Errors that reached the reporter', reported.length, 1)

    const button = page.find('[data-tier=essential] button')
    check('The essential part is still there', !!button, true)
    button?.click()
    await until(() => !button || page.find('[data-tier=essential] code'))
    check('Orders on the server', (await sandbox.counters()).orders, 1)
  },
})
