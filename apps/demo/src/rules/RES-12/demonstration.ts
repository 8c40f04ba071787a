import { sampleOrder, type Order, type OrderRequest, type Page } from '@seawall/demo-api/contract'
import { recommended } from '@seawall/interceptors'
import { useAction } from '@seawall/store-kit'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  story:
    'The server places an order, and its answer is lost. The customer sees a failure and presses the button again. Later they order the same once more, on purpose, and put one product on their wishlist twice.',
  unprotected: 'Each press makes a new key.',
  shows: ['packages/store-kit/src/async/action-runner.ts#ActionRunner'],

  async run({ contrast, check }) {
    const seen = await contrast('Two presses for one order', async (sandbox, hasRule) => {
      const api = sandbox.client({
        interceptors: recommended({ auth: await sandbox.signIn(), retry: false }),
      })
      const checkout = useAction((order: OrderRequest, { key }) =>
        api.post<Order>('/orders', order, { idempotencyKey: hasRule ? key : true }),
      )

      await sandbox.script('orders', { fault: 'cut' })
      await checkout.run(sampleOrder)
      await checkout.run(sampleOrder)
      const { items } = await api.get<Page<Order>>('/orders')
      const isFirst = checkout.data.value?.id === items.at(-1)?.id

      await checkout.run(sampleOrder)
      await api.put('/wishlist/stove')
      await api.put('/wishlist/stove')

      return {
        orders: items.length,
        'the second press got the first order': isFirst,
        'orders from a new intent': (await sandbox.counters()).orders - items.length,
        'wishes after two PUTs': (await api.get<string[]>('/wishlist')).length,
      }
    })

    check('Orders after two presses', seen.orders, 1)
    check('The repeat returns the first result', seen['the second press got the first order'], true)
    check('A new intent orders again', seen['orders from a new intent'], 1)
    check('An upsert on a stable id makes one entry', seen['wishes after two PUTs'], 1)
  },
})
