import { headerNames } from '@seawall/demo-api/contract'
import { withDeadlineHeader } from '@seawall/interceptors'
import { between, demonstrate, endOf } from '../runner/index.ts'
import { customer, productPage, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server needs 600 ms for a piece of work. It is asked for by a step that a user waits on, by a background job, and by a call that names no budget. In the shop, each call of a product page and a payment then tells the server its budget.',
  unprotected: 'Timeouts are switched off.',
  shows: [
    'apps/demo/src/features/product/widget-call.ts',
    'packages/api-client/src/call/within.ts#within',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check }) {
    const api = sandbox.client({ interceptors: [withDeadlineHeader()] })
    const work = (value: string, timeout?: number): Promise<string> =>
      endOf(api.get('/lab/work', { query: { ms: 600, value }, timeout: isProtected && timeout }))

    const ends = await Promise.all([
      work('interactive', 250),
      work('background', 60_000),
      work('default'),
    ])

    const unnamed = (await sandbox.requests()).find(({ url }) => url.endsWith('default'))
    check('The interactive step, with 250 ms', ends[0], 'timeout')
    check('The background job, with a minute', ends[1], 'ok')
    check('The ms that a call gets by default', unnamed?.headers[headerNames.deadline], '10000')

    const own = newSandbox('The shop')
    const shop = await openShop(productPage, { ...customer, sandbox: own })
    await shop.go(`/orders/${await unpaidOrder(shop)}`)
    await shop.press('Pay now')
    await shop.call({ url: '/categories' })
    const budgets = new Map(
      (await own.requests())
        .toReversed()
        .map(({ dependency, headers }) => [dependency, Number(headers[headerNames.deadline])]),
    )
    check(
      'The shop’s ms for a widget',
      [budgets.get('reviews'), budgets.get('recommendations'), budgets.get('delivery')],
      Array(3).fill(between(1, 3000)),
    )
    check('For the product', budgets.get('products'), between(1, 5000))
    check('For asking a payment provider', budgets.get('harborpay'), between(1, 6000))
    check('For a call that names none', budgets.get('categories'), 10_000)
  },
})
