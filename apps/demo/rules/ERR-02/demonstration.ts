import { containing, demonstrate, endOf, failureOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'Three calls fail. The server refuses the first, the answer to the second is lost, and the third has an empty id for its path.',
  unprotected: 'The calls go through plain `fetch`, which resolves for all three.',
  shows: ['packages/api-client/src/call/attempt.ts#attempt'],

  async run({ sandbox, isProtected, check }) {
    const getProduct = (id: string): Promise<unknown> =>
      isProtected
        ? sandbox.plain.get('/products/{id}', { path: { id } })
        : sandbox.fetch(`/products/${id}`)

    check('A refusal', await endOf(getProduct('kite')), 'not-found')

    await sandbox.script('products', { fault: 'cut' })
    check('A missing answer', await endOf(getProduct('stove')), 'network')

    const mistake = await failureOf(getProduct(''))
    check('A mistake in the call', mistake?.kind, 'setup')
    check('Its message names the option', mistake?.message, containing('path'))
    check('Requests that left the browser', (await sandbox.requests()).length, 2)
  },
})
