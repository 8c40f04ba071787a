import { batch } from '@seawall/resilience'
import { useResource } from '@seawall/store-kit'
import { reactive, watch } from 'vue'
import { demonstrate } from '../runner/index.ts'

interface Stock {
  id: string
  stock: number
}

export default demonstrate({
  story:
    'Three product cards each ask for their own stock. Then a preset changes three filters of the catalogue at once.',
  unprotected: 'Each card and each change makes its own request.',
  shows: ['packages/resilience/src/work/batch.ts#batch'],

  async run({ sandbox, isProtected, until, onEnd, check }) {
    const api = sandbox.plain
    const stockOf = batch((id: string[]) => api.get<Stock[]>('/stock', { query: { id } }), {
      maxSize: isProtected ? 50 : 1,
    })

    const ids = ['storm-jacket', 'stove', 'cooler']
    const answers = await Promise.all(ids.map((id) => stockOf(id)))
    check(
      'Each card got its own answer',
      answers.map(({ id }) => id),
      ids,
    )
    check('Requests for the three cards', (await sandbox.requests('stock')).length, 1)

    const filters = reactive({ category: 'bags', inStock: false, sort: 'name' })
    const list = (): Promise<unknown> => api.get('/products', { query: { ...filters } })
    const { status } = useResource(list, isProtected ? {} : { watch: [] })
    if (!isProtected) onEnd(watch(filters, list, { flush: 'sync' }))
    await until(() => status.value === 'success')

    Object.assign(filters, { category: 'camp', inStock: true, sort: 'price' })
    const wanted = '/api/products?category=camp&inStock=true&sort=price'
    const urls = async (): Promise<string[]> =>
      (await sandbox.requests('products')).slice(1).map(({ url }) => url)
    await until(async () => (await urls()).includes(wanted))
    check('Requests for the three changes', await urls(), [wanted])
  },
})
