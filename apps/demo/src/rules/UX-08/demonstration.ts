import type { Page } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { ErrorBoundary } from '@seawall/store-kit'
import { h, nextTick, type App } from 'vue'
import { toProducts, type Product } from '@/api/product-record.ts'
import { demonstrate } from '../runner/index.ts'
import type { Stage } from '../runner/stage.ts'
import AddressForm from '../parts/AddressForm.vue'
import ProductShelf from './ProductShelf.vue'

export default demonstrate({
  story:
    'Of six records, one is whole, two have small gaps, two have no usable price and one is `null`. They go through the shop’s own check. Then a search finds nothing, and a form’s server fails.',
  unprotected: 'The records are shown as they arrive.',
  shows: ['apps/demo/src/api/product-record.ts'],

  async run({ sandbox, isProtected, mount, until, check }) {
    await sandbox.settings({ badRecords: true })
    const prepare = ({ config }: App): void => void (config.errorHandler = () => undefined)
    async function show(title: string, query: Record<string, unknown>): Promise<Stage> {
      const { items } = await sandbox.plain.get<Page<Product>>('/products', { query })
      const products = isProtected ? toProducts(items) : items
      const stage = await mount(
        () => h(ErrorBoundary, () => h(ProductShelf, { products })),
        {},
        { title, prepare },
      )
      await nextTick()
      return stage
    }

    const list = await show('Six damaged records', { limit: 6 })
    const prices = list.findAll('.price').filter(({ textContent }) => /\d/.test(textContent))
    check('Products shown, and with a price', [list.findAll('li').length, prices.length], [3, 3])
    check('Flagged as incomplete', list.findAll('.badge').length, 2)
    check('Stand-ins for a missing picture', list.findAll('.picture span').length, 1)
    check('Errors in the list', list.findAll('[role=alert]').length, 0)

    const empty = await show('A search for “submarine”', { q: 'submarine' })
    check(
      'An empty list',
      {
        messages: empty.findAll('[role=status]').length,
        errors: empty.findAll('[role=alert]').length,
      },
      { messages: 1, errors: 0 },
    )

    await sandbox.script('orders', { status: 500 })
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    const form = await mount(AddressForm, { api }, { title: 'A form whose server failed' })
    await form.type('[name=street]', '7 Lighthouse Lane')
    await form.press('Place order')
    await until(() => form.find('form:is([data-status=error], [data-status=unknown])'))
    check(
      'What was typed, after the failure',
      form.find<HTMLInputElement>('[name=street]')?.value,
      '7 Lighthouse Lane',
    )
  },
})
