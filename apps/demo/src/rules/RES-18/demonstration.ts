import { sampleOrder } from '@seawall/demo-api/contract'
import { recommended } from '@seawall/interceptors'
import { createCache } from '@seawall/resilience'
import { demonstrate, endOf } from '../runner/index.ts'
import DegradingShop from './DegradingShop.vue'

export default demonstrate({
  story:
    'A shop page is opened and its Order button pressed: in calm, while the catalogue is overloaded, and while sign-in is down and the token has expired.',
  unprotected: 'Nothing is cached to fall back on.',
  shows: [
    'apps/demo/src/rules/RES-18/DegradingShop.vue',
    'apps/demo/src/api/interceptors/service-mode.ts#watchServiceMode',
  ],

  async run({ sandbox, isProtected, mount, until, check }) {
    const cache = createCache<string[]>({ ttl: 0, staleIfError: isProtected ? 3_600_000 : 0 })
    const api = sandbox.client({
      interceptors: recommended({ auth: await sandbox.signIn(), retry: false }),
    })

    async function visit(title: string): Promise<object> {
      let ordering: Promise<string> | undefined
      const onOrder = (): unknown => (ordering = endOf(api.post('/orders', sampleOrder)))
      const page = await mount(DegradingShop, { api, cache, onOrder }, { title })
      await until(() => page.find('[data-status=success], [data-status=error]'))
      await page.press('Order')
      return {
        products: page.findAll('li').length,
        notice: page.text('.notice strong'),
        order: (await ordering) ?? 'not sent',
      }
    }

    check('In calm', await visit('In calm'), { products: 3, notice: '', order: 'ok' })

    await sandbox.script('products', { status: 503 })
    check('Under load', await visit('Under load'), {
      products: 3,
      notice: 'The shop is very busy.',
      order: 'not sent',
    })

    await sandbox.faults({ auth: { failRate: 1 } })
    await sandbox.plain.post('/storm/expire-token')
    check('Without sign-in', await visit('Without sign-in'), {
      products: 3,
      notice: 'Sign-in is down.',
      order: 'not sent',
    })
  },
})
